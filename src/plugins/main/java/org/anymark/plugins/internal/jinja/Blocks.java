package org.anymark.plugins.internal.jinja;

import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The blocks of a file and of those that it extends. */
final class Blocks {
    /** The variables that these files share. */
    final Scope top;

    /** The file that the one being rendered has said that it extends. */
    Optional<Template> parent = Optional.empty();

    /** Each block's versions, starting with the one that counts. */
    private final Map<String, List<Tag>> versions = new HashMap<>();

    Blocks(Scope top) {
        this.top = top;
    }

    void addAll(Template template) {
        template.blocks.forEach((name, block) ->
                versions.computeIfAbsent(name, _ -> new ArrayList<>()).add(block));
    }

    void render(String name, int version, Scope around, Writer out) {
        List<Tag> all = versions.getOrDefault(name, List.of());
        if (version == all.size()) {
            throw new CannotRun("no file that this one extends has the block '" + name + "'");
        }
        Scope scope = new Scope(around::find).inner();
        scope.blocks.versions.putAll(versions);
        scope.set("super", (Callable) _ -> Runner.call(text -> render(name, version + 1, around, text)));
        Runner.run(all.get(version).body, scope, out);
    }
}
