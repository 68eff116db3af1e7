package org.anymark.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.anymark.engine.internal.core.ParsedPage;
import org.anymark.engine.pattern.Node;
import org.jspecify.annotations.Nullable;

/** Gives out a document's ids: first those that the writer set, then those made from headers' text. */
final class UniqueIds implements Predicate<String> {
    /** A rule of the user's own may count up from the start each time, which must not make equal headers quadratic. */
    private static final int MOST_EQUAL = 200;

    private final HeaderIdRule rule;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> leads = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    private UniqueIds(HeaderIdRule rule) {
        this.rule = rule;
    }

    static void assign(ParsedPage page, @Nullable HeaderIdRule rule) {
        UniqueIds ids = new UniqueIds(rule == null ? StandardIdRule.ANYMARK : rule);
        List<Node> waiting = new ArrayList<>();
        for (Node node : new LinkedHashSet<>(page.identified())) {
            Optional<String> id = node.get("id");
            if (id.isEmpty() || !ids.taken.add(id.get())) {
                waiting.add(node);
            }
        }
        for (Node node : waiting) {
            Optional<String> repeated = node.get("id");
            if (repeated.isPresent()) {
                String id = ids.claim(repeated.get());
                node.set("id", id);
                String message = "The id '" + repeated.get() + "' is set twice, so this one becomes '" + id + "'.";
                page.warn(node.sourceOffset(), "duplicate-id", message);
            } else if (rule != null) {
                node.set("id", ids.claim(rule.slug(page.plainText(node))));
            }
        }
    }

    @Override
    public boolean test(String id) {
        return taken.contains(id);
    }

    private String claim(String slug) {
        String id;
        if (rule instanceof StandardIdRule standard) {
            id = standard.unique(slug, this, leads);
        } else {
            id = uses.merge(slug, 1, Integer::sum) <= MOST_EQUAL ? rule.unique(slug, this) : slug;
            id = StandardIdRule.ANYMARK.unique(id, this, leads);
        }
        taken.add(id);
        return id;
    }
}
