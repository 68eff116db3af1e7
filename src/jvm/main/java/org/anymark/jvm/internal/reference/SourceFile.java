package org.anymark.jvm.internal.reference;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/**
 * A file that goes into the reference.
 *
 * @param location for messages; that of a file in a jar continues the jar's path
 * @param path from the folder or jar that the settings name, with slashes
 */
record SourceFile(Path location, String path, boolean isInJar, Supplier<byte[]> content) {
    /** Whether a file at this path matters to the reference. */
    static boolean isWanted(String path) {
        // A jar for several Java releases has the same classes again under META-INF.
        if (path.startsWith("META-INF/") || path.startsWith("__MACOSX/") || FileNames.isClutter(SitePaths.name(path))) {
            return false;
        }
        return path.endsWith(".java")
                || path.equals("overview.html")
                || SitePaths.name(path).equals("package.html")
                || isIn("doc-files", path)
                || isIn("snippet-files", path);
    }

    String name() {
        return SitePaths.name(path);
    }

    boolean isDocFile() {
        return isIn("doc-files", path);
    }

    /** Whether it is only shown or copied, and so not parsed, even if it is Java. */
    boolean isResource() {
        return isDocFile() || isIn("snippet-files", path);
    }

    String text(Consumer<Diagnostic> warnings) {
        return SiteLinks.withoutMarks(TextFiles.decode(content.get(), location, warnings));
    }

    private static boolean isIn(String folder, String path) {
        return ("/" + path).contains("/" + folder + "/");
    }
}
