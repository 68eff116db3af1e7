package org.anymark.core.internal.pipeline.configure;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.anymark.site.model.Location;

/**
 * What a site may do to the machine that builds it, and to its readers. The methods' own bodies trust the site, and
 * {@link SafePolicy} overrides each of them.
 */
public interface Policy {
    Policy TRUSTING = new Policy() {};

    /** The folder that includes and links must stay in. */
    default Path boundary(Folders folders) {
        return folders.project();
    }

    /** Returns a path that the site names, or fails at that place if it may not be read. */
    default Path admitPath(Path path, Location namedAt) {
        return path;
    }

    /** Returns a full address from the settings, or fails if readers may not be sent there. */
    default String admitAddress(Setting address) {
        return address.text();
    }

    /** Whether a symbolic link in the content may lead to this real path. */
    default boolean followsLinkTo(Path real) {
        return true;
    }

    /** Whether a file may be published under this path. */
    default boolean publishes(String path, Path file) {
        return true;
    }

    /** What makes the bytes to publish in place of this file's own, if it must be cleaned. */
    default Optional<Supplier<byte[]>> cleanedFile(String path, Path file) {
        return Optional.empty();
    }

    /** What makes the bytes to publish for a file that a plugin adds. It is empty if the file may not be published. */
    default Optional<Supplier<byte[]>> admitAddedFile(String path, Supplier<byte[]> content) {
        return Optional.of(content);
    }

    /** The HTML to publish in place of a page's content, if it must be cleaned. */
    default Optional<String> cleanedContent(Supplier<String> html) {
        return Optional.empty();
    }

    /** Whether the site's plugins, pattern classes, templates and scripts are used. */
    default boolean runsSiteCode() {
        return true;
    }

    /** Whether the site may draw on hidden files, git's own files and the environment. */
    default boolean revealsSecrets() {
        return true;
    }
}
