package org.anymark.site.event;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.anymark.engine.pattern.Pattern;
import org.anymark.site.model.Options;

/** Fires once, when the settings are read and before any page is. Patterns and what templates can use may be added. */
public interface BuildStarted extends SetupEvent {
    /** The options that {@code site.yml} gives the plugin whose handler is running. */
    Options options();

    /**
     * The plugins that the settings or the caller turn on or off, by their names, and which of the two it is. Those that
     * are only on by default are not among them.
     */
    Map<String, Boolean> listedPlugins();

    /**
     * Declares that each file which this plugin adds is the same in all of the site's languages. It is then published once,
     * in the {@linkplain org.anymark.site.model.SiteSettings#sharedRoot() shared folder}, and links lead there.
     */
    void shareFiles();

    /** Adds a block or inline pattern to every dialect that the site uses. */
    void addPattern(Pattern pattern);

    /**
     * Sets an option of a shipped pattern in every dialect that the site uses, unless its patterns file sets it.
     *
     * @param name as under {@code [options]}, such as {@code table.pipesInCode}
     */
    void setPatternOption(String name, String value);

    /**
     * Adds a Pebble filter. It gets the value before the bar and the arguments in order. Text that it returns is
     * escaped like any other.
     */
    void addFilter(String name, BiFunction<Object, List<Object>, Object> filter);

    /** Adds a Pebble filter that takes no arguments. */
    default void addFilter(String name, Function<Object, Object> filter) {
        addFilter(name, (input, arguments) -> filter.apply(input));
    }

    /**
     * Adds a function for templates, which they call as {@code name(arguments)}. It returns a text, a number, a boolean,
     * or a list or map of those. Text is escaped; return {@link org.anymark.site.model.Html} for markup.
     */
    void addFunction(String name, Function<TemplateCall, Object> function);

    /**
     * Adds a variable for all templates. Its value is asked for on each page, whether or not a template uses it, so give
     * a map that puts off its work. A variable that templates have already keeps its meaning.
     */
    void addVariable(String name, Function<TemplateCall, Object> value);
}
