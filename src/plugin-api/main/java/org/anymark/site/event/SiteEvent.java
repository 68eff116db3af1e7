package org.anymark.site.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.epa.Event;
import org.anymark.epa.Plugin;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Site;
import org.anymark.site.model.SiteException;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.model.SiteTheme;
import org.anymark.site.support.TextFiles;

/**
 * What every event of a build offers. Use an event only while your handler runs.
 *
 * <p>A plugin gets events one at a time and in page order, unless it {@linkplain Plugin#isParallel() declares itself
 * parallel}. While pages are parsed that order is by path; afterwards it is that of {@link Site#pages()}.
 */
public interface SiteEvent extends Event {
    /** The site's settings. */
    SiteSettings site();

    /**
     * The site's theme. A {@link PagePlugin} may use its words at any time. If it uses its files while pages are parsed,
     * it declares what it took from them with {@link SetupEvent#dependOnFact}.
     */
    SiteTheme theme();

    /** Tells the user something about the build as a whole, which fails nothing. */
    void note(String message);

    /** Reports a warning under the plugin's name, at the event's page or else where the plugin is configured. */
    void warn(String message);

    /** Like {@link #warn}, and the build fails once all problems are known. */
    void error(String message);

    /** Reports a problem at a place of your choice. */
    void report(Diagnostic diagnostic);

    /**
     * Adds a file to the output. Links to it pass the link check. A path that is taken, or that leaves the output,
     * fails the build. A safe build cleans the file, or leaves it out, as it would a file of the content.
     *
     * @param path from the output's root, with slashes
     * @param content called at most once, maybe later and on another thread: the preview waits until it is asked
     */
    void addFile(String path, Supplier<byte[]> content);

    /**
     * Adds a file like {@link #addFile(String, Supplier)}, and has the fragments of links to it checked too.
     *
     * @param anchors gives the file's ids, on any thread; it is called only if a link to the file has a fragment
     */
    default void addFile(String path, Supplier<byte[]> content, Supplier<Set<String>> anchors) {
        addFile(path, content);
    }

    /** Adds a text file in UTF-8 to the output. */
    default void addFile(String path, String text) {
        addFile(path, () -> text.getBytes(UTF_8));
    }

    /**
     * Adds a file like {@link #addFile(String, Supplier)}, which even a safe build publishes as it is. The plugin vouches
     * that the file's markup and scripts are its own, and that all of the site's text in it is escaped or cleaned.
     */
    default void addTrustedFile(String path, Supplier<byte[]> content) {
        addFile(path, content);
    }

    /**
     * Declares that the plugin reads this file, or the files in this folder, whether or not it exists. The preview watches
     * it. If a {@link ParseEvent} declares it, a change has that page parsed again; if a {@link SetupEvent} does, all pages.
     *
     * @param file absolute, or from the site's folder
     */
    default void dependOn(Path file) {}

    /**
     * Reads a text file as pages are read, in any of their encodings, and {@linkplain #dependOn depends on} it.
     *
     * @param file absolute, or from the site's folder
     * @throws SiteException if the file cannot be read, or lies outside the site in a safe build
     */
    default String readText(Path file) {
        dependOn(file);
        return TextFiles.read(site().folder().resolve(file), this::report);
    }

    /**
     * Reads a file of JSON, TOML, CSV, TSV or else YAML, as its extension says, and {@linkplain #dependOn depends on} it. A
     * table is a list of rows, each keyed by its header.
     *
     * @param file absolute, or from the site's folder
     * @return maps, lists, booleans, whole numbers as {@code Long}, and all else as the text that was typed
     * @throws SiteException at the line of a mistake, or as {@link #readText} does
     */
    Object readData(Path file);

    /**
     * Copies {@code extra}, front matter or a map of data, so that you can add to it and hand it to a template. In a plain
     * copy a decimal would be mere text. Here it is an object that only templates can read.
     */
    default Map<String, Object> copyForTemplate(Map<String, ?> values) {
        return new LinkedHashMap<>(values);
    }

    /**
     * Returns what {@code work} gave for an equal key in the preview's previous build, or else runs it. This spares slow
     * work, such as running another program, on each edit.
     *
     * @param key immutable, and holding everything that the result depends on; each plugin has keys of its own
     * @param work gives an immutable result, and reports nothing, since it may not run
     */
    default <T> T cached(Object key, Supplier<T> work) {
        return work.get();
    }
}
