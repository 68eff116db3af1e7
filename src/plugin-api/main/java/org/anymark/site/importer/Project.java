package org.anymark.site.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.anymark.site.model.Location;

/**
 * The folder that an {@link Importer} translates. Paths start at that folder and have forward slashes.
 *
 * <p>Read files only through this interface. It decodes them as the builder does, keeps a safe build inside the folder,
 * and lets the preview translate again when a file changes. The builder implements it; later versions may add methods.
 */
public interface Project {
    /** Whether there is a file or a folder at this path. */
    boolean exists(String path);

    /**
     * The files in and below a folder, by their paths from it, sorted. Hidden files are listed, but not git's own files,
     * editors' temporary files or an earlier output. The list is empty if there is no such folder.
     */
    List<String> filesIn(String folder);

    /**
     * The names of the files and folders directly in a folder, sorted and in their true letter case. Unlike {@link
     * #filesIn}, this is quick even at the root of a large repository.
     */
    List<String> namesIn(String folder);

    /** Whether a page is in or below a folder. */
    boolean hasPages(String folder);

    /**
     * The text of a file of settings, or nothing if there is no such file. The preview translates again when it changes.
     * If it lies among the pages and is not for readers, exclude it.
     *
     * @param namedAt where the path comes from, which is blamed if the path is not allowed
     */
    Optional<String> readText(String path, Location namedAt);

    /** Like {@link #readText}, for a TOML file. A mistake in the file ends the build with an error at its line. */
    Optional<ConfigValue> readToml(String path, Location namedAt);

    /**
     * Like {@link #readToml}, for a YAML file. If a key is set twice, the last value counts, with a warning.
     *
     * @param tags is given each value that has a {@linkplain ConfigValue#tag() tag}, and returns what stands in its place
     */
    Optional<ConfigValue> readYaml(String path, Location namedAt, UnaryOperator<ConfigValue> tags);

    /**
     * Like {@link #readToml}, for the object that a JavaScript or TypeScript module exports. Nothing is run: only literals
     * and the constants that hold them are read. Any other value has the {@linkplain ConfigValue#tag() tag} {@code code},
     * and is reported as not supported unless it is ignored.
     *
     * @param knownCode the texts that stand for certain expressions, which are written without spaces
     */
    Optional<ConfigValue> readJavaScript(String path, Location namedAt, Map<String, String> knownCode);

    /** A table with no keys, which can stand in for a settings file that the project does without. */
    ConfigValue emptyTable(Location location);

    /** Where a file first matches the pattern. A file that is missing or cannot be read does not match. */
    Optional<Location> find(String path, Pattern text);

    /** Where the first of a folder's pages matches. Use it to warn of a missing feature only where it is used. */
    Optional<Location> findInPages(String folder, Pattern text);

    /** The start of a file, which need not exist. */
    Location startOf(String path);

    /** The value of an environment variable. A safe build has none. */
    Optional<String> environment(String name);

    /** Tests paths against path patterns, as the setting {@code exclude} does. */
    Predicate<String> matcher(List<String> patterns, Location namedAt);

    /** Reports a warning. Its level is up to the {@code diagnostics} that the importer sets. */
    void warn(Location location, String code, String message);

    /**
     * Reports that something does not carry over, as "<i>what</i> is not supported: <i>effect</i>".
     *
     * @param effect what readers will miss
     */
    default void unsupported(Location location, String what, String effect) {
        warn(location, "unsupported", what + " is not supported: " + effect);
    }

    /** Tells the user something about the import as a whole. A note fails nothing. */
    void note(String message);

    /**
     * Tells the user what the folder was taken for, and how to prevent that.
     *
     * @param kind with its article, such as "a GitHub wiki"
     * @param sign the file that shows it
     */
    default void noteTakenFor(String kind, String sign) {
        note("this folder is built as " + kind + ", because it has " + sign
                + "; to build it as a plain folder of pages, add an empty site.yml");
    }

    /** Returns the exception to throw in order to end the build with this error. */
    RuntimeException failure(Location location, String code, String message);
}
