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
 * @param folder the site's own code, to find the line that threw
 */
public record LoadedPlugin(
        String name, Plugin plugin, boolean isShipped, Table options, Location place, PluginFolder folder) {
    /** Blames the innermost line of the site's own code, if there is one. */
    static SiteException failure(
            String name, String doing, Throwable thrown, Location fallback, Map<String, Path> sources) {
        Throwable cause = thrown;
        while (cause.getCause() != null
                && (cause instanceof ReflectiveOperationException || cause instanceof ExceptionInInitializerError)) {
            cause = cause.getCause();
        }
        Location place = innermostLine(cause.getStackTrace(), sources).orElse(fallback);
        return place.failure("plugin-failed", "plugin '" + name + "' failed " + doing + ": " + cause, cause);
    }

    static Optional<Location> innermostLine(StackTraceElement[] stack, Map<String, Path> sources) {
        for (StackTraceElement frame : stack) {
            Path source = frame.getFileName() == null || frame.getModuleName() != null
                    ? null
                    : sources.get(frame.getFileName());
            // A check at the start of a method has no line.
            if (source != null
                    && frame.getLineNumber() > 0
                    && !frame.getClassName().startsWith("org.anymark.")) {
                return Optional.of(new Location(source, frame.getLineNumber(), 1));
            }
        }
        return Optional.empty();
    }

    /** Runs the plugin's code, and turns what it throws into a diagnostic. */
    <T> T guard(Supplier<String> doing, Supplier<T> code) {
        try {
            return isShipped ? code.get() : folder.running().run(Optional.of(name), doing.get(), place, code);
        } catch (SiteException | OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            throw failure(name, doing.get(), e, place, folder.sources());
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
