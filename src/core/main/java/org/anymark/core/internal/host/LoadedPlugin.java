package org.anymark.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.epa.Plugin;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Lazy;

/**
 * A plugin, ready to register.
 *
 * @param place where it is configured, else its file
 * @param sources the site's plugin sources by file name, to find the line that threw
 */
public record LoadedPlugin(
        String name, Plugin plugin, boolean isShipped, Table options, Location place, Map<String, Path> sources) {
    /** Blames the innermost line of the site's own code, if there is one. */
    static SiteException failure(
            String name, String doing, Throwable thrown, Location fallback, Map<String, Path> sources) {
        Throwable cause = thrown;
        while (cause.getCause() != null
                && (cause instanceof ReflectiveOperationException || cause instanceof ExceptionInInitializerError)) {
            cause = cause.getCause();
        }
        Location place = fallback;
        for (StackTraceElement frame : cause.getStackTrace()) {
            Path source = frame.getFileName() == null || frame.getModuleName() != null
                    ? null
                    : sources.get(frame.getFileName());
            if (source != null && !frame.getClassName().startsWith("org.anymark.")) {
                place = new Location(source, frame.getLineNumber(), 1);
                break;
            }
        }
        return place.failure("plugin-failed", "plugin '" + name + "' failed " + doing + ": " + cause, cause);
    }

    /** Runs the plugin's code, and turns what it throws into a diagnostic. */
    <T> T guard(Supplier<String> doing, Supplier<T> code) {
        try {
            return code.get();
        } catch (SiteException | OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            throw failure(name, doing.get(), e, place, sources);
        }
    }

    AddedFile file(
            String path,
            Supplier<byte[]> content,
            Optional<Supplier<Set<String>>> anchors,
            boolean isShared,
            boolean isTrusted) {
        Supplier<byte[]> guarded =
                () -> guard(() -> "to make '" + path + "'", () -> requireNonNull(content.get(), "content"));
        Optional<Supplier<Set<String>>> guardedAnchors =
                anchors.map(ids -> new Lazy<>(() -> guard(() -> "to list the anchors of '" + path + "'", ids)));
        return new AddedFile(path, guarded, "plugin '" + name + "'", place, guardedAnchors, isShared, isTrusted);
    }

    /** A shared page as a translation knows it, which links to it and does not write it. */
    public AddedFile madeByOriginal(String path, Supplier<Set<String>> anchors) {
        return new AddedFile(
                path,
                AddedFile.MADE_BY_ORIGINAL,
                "plugin '" + name + "'",
                place,
                Optional.of(new Lazy<>(anchors)),
                true,
                true);
    }
}
