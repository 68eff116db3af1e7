package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.JinjaRunner;
import org.anymark.site.internal.shared.MarkupFile;
import org.anymark.site.internal.shared.MarkupOutput;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.TextFiles;
import org.jspecify.annotations.Nullable;

/** One page being run as Jinja: where it has come to, what it may still spend, and its way to files and plugins. */
final class PageRun {
    /** Every operation on a value is charged to the page, and none should need a parameter for that. */
    private static final ScopedValue<PageRun> CURRENT = ScopedValue.newInstance();

    /** About one for each byte that a page makes or looks at. That bounds both its time and its memory. */
    private static final long BUDGET = 100_000_000;

    private static final int COST_OF_AN_ITEM = 10;
    private static final int DEEPEST_CALL = 200;
    private static final int MOST_WARNINGS = 10_000;

    private final JinjaRunner.Site site;
    private final JinjaRules.Undefined undefinedRule;
    private final MarkupOutput output;
    private final Map<String, Template> templates = new HashMap<>();
    private final Set<Location> reported = new HashSet<>();
    private Location place;
    private @Nullable DataMap row;
    private long spent;
    private int depth;
    private int uncertainty;

    /** @param start where the page's text starts */
    PageRun(Location start, JinjaRunner.Site site, JinjaRules.Undefined undefinedRule) {
        this.site = site;
        this.undefinedRule = undefinedRule;
        this.output = new MarkupOutput(start);
        this.place = start;
    }

    /**
     * Gives the page's new text. What cannot be run stays in it, with a warning.
     *
     * @throws SiteException if the page runs into a limit, or a file that it reads has a mistake
     */
    MarkupOutput run(MarkupFile page, String path, Map<String, Object> variables) {
        Map<String, Object> own = variables instanceof DataMap data ? data.stored() : variables;
        Map<String, Object> added = site.variables();
        Scope scope = new Scope(name -> {
            Object value = own.get(name);
            // MkDocs has no 'data', and a site with no data files should not get one.
            if (value == null && !Map.of().equals(added.get(name))) {
                value = added.get(name);
            }
            return value == null ? null : Globals.variable(name, value);
        });
        ScopedValue.where(CURRENT, this).run(() -> Runner.runFile(new Template(page, path), scope, output));
        return output;
    }

    static PageRun current() {
        return CURRENT.get();
    }

    static void spend(long cost) {
        PageRun page = current();
        page.spent += cost;
        if (page.spent > BUDGET) {
            throw page.place.failure(
                    "limit", "this page's macros make or go through more than " + BUDGET / 1_000_000 + " MB of values");
        }
    }

    static void spendOnItems(long count) {
        spend(count * COST_OF_AN_ITEM);
    }

    static void spendOnText(long length) {
        checkLength(length);
        spend(length);
    }

    static void checkLength(long length) {
        if (length > TextFiles.MAX_BYTES) {
            throw current()
                    .place
                    .failure("limit", "this makes a text larger than " + (TextFiles.MAX_BYTES >> 20) + " MiB");
        }
    }

    MarkupOutput output() {
        return output;
    }

    JinjaRules.Undefined undefinedRule() {
        return undefinedRule;
    }

    /** That of the tag which is running. */
    Location place() {
        return place;
    }

    void moveTo(Location tag) {
        place = tag;
    }

    void warn(String message) {
        warn(place, message + (row == null ? "" : row.origin(site.folder())));
    }

    /** A tag in a loop gets one warning, however many rounds it fails in. */
    void warn(Location at, String message) {
        if (reported.size() < MOST_WARNINGS && reported.add(at)) {
            site.report(at.warning("macro", message));
        }
    }

    /** If the item is from a data file, the body's warnings name its line there. */
    void withRow(Object item, Runnable body) {
        DataMap outer = row;
        if (item instanceof SiteValues.SiteDict dict && dict.data() != null) {
            row = dict.data();
        }
        try {
            body.run();
        } finally {
            row = outer;
        }
    }

    /** Runs a call. It ends at a fixed depth, so that the result does not depend on the size of Java's stack. */
    void nested(Runnable call) {
        if (depth == DEEPEST_CALL) {
            throw new StackOverflowError();
        }
        depth++;
        try {
            call.run();
        } finally {
            depth--;
        }
    }

    boolean isNested() {
        return depth > 0;
    }

    /** Runs the body of a tag that stays text. */
    void withoutCertainty(Runnable body) {
        uncertainty++;
        try {
            body.run();
        } finally {
            uncertainty--;
        }
    }

    /** Refuses a step with effects beyond its own text, if it stands in such a body. */
    void requireCertainty() {
        if (uncertainty > 0) {
            throw CannotRun.withoutWarning();
        }
    }

    boolean hasFile(String path) {
        spendOnItems(100);
        return templates.containsKey(path) || outside(() -> site.hasInclude(path));
    }

    Template template(String path) {
        return templates.computeIfAbsent(path, _ -> new Template(outside(() -> site.readInclude(path)), path));
    }

    /** A plugin's filter wins over Jinja's of the same name. */
    Object filter(String name, Object value, Arguments arguments) {
        if (!site.hasFilter(name)) {
            return Filters.ALL.call(name, value, arguments);
        }
        Object input = SiteValues.forPlugin(value);
        List<Object> others = forPlugin(name, arguments);
        return SiteValues.forJinja(outside(() -> site.filter(name, input, others)));
    }

    Optional<Object> pluginFunction(String name) {
        if (!site.hasFunction(name)) {
            return Optional.empty();
        }
        return Optional.of((Callable) arguments -> {
            List<Object> values = forPlugin(name, arguments);
            return SiteValues.forJinja(outside(() -> site.function(name, values, place)));
        });
    }

    private static List<Object> forPlugin(String name, Arguments arguments) {
        return arguments.withoutNames(name).positional().stream()
                .map(SiteValues::forPlugin)
                .toList();
    }

    /** Calls code outside this package, whose exceptions also leave only one tag as text. */
    private static <T> T outside(Supplier<T> call) {
        try {
            return call.get();
        } catch (SiteException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new CannotRun(requireNonNullElse(e.getMessage(), e.toString()));
        }
    }
}
