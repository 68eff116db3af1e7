package org.anymark.site.model;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A problem, and where it is.
 *
 * @param file the file to mend
 * @param line counted from 1
 * @param column counted from 1
 * @param severity whether the build fails
 * @param code a stable name for this kind of problem, such as {@code missing-page}
 * @param message one line: what is wrong and, where one is known, the cure
 */
public record Diagnostic(Path file, int line, int column, Severity severity, String code, String message)
        implements Comparable<Diagnostic> {

    private static final Comparator<Diagnostic> ORDER = Comparator.comparing(Diagnostic::file)
            .thenComparingInt(Diagnostic::line)
            .thenComparingInt(Diagnostic::column)
            .thenComparing(Diagnostic::code)
            .thenComparing(Diagnostic::message)
            .thenComparing(Diagnostic::severity);

    /** Orders by file, then by place in the file. */
    @Override
    public int compareTo(Diagnostic other) {
        return ORDER.compare(this, other);
    }

    // Written out, because Java takes ten milliseconds to set up those of the first record that needs them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && line == that.line
                && column == that.column
                && severity == that.severity
                && Objects.equals(file, that.file)
                && Objects.equals(code, that.code)
                && Objects.equals(message, that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(file, line, column, message);
    }

    /** Returns {@code path:line:column: warning: message [code]}, with the path from {@code folder} if it is inside. */
    public String format(Path folder) {
        Path shown = file.startsWith(folder) && !file.equals(folder) ? folder.relativize(file) : file;
        return shown + ":" + line + ":" + column + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message
                + " [" + code + "]";
    }

    @Override
    public String toString() {
        return format(Path.of("").toAbsolutePath());
    }
}
