package org.anymark.site.model;

import java.nio.file.Path;
import java.util.List;

/**
 * Where something stands in a file, to report a problem there now or later.
 *
 * @param file the file, as an absolute path
 * @param line counted from 1
 * @param column counted from 1
 */
public record Location(Path file, int line, int column) {
    /** The first line and column of a file, for a problem of the file as a whole. */
    public static Location startOf(Path file) {
        return new Location(file, 1, 1);
    }

    /** Makes a warning at this place. */
    public Diagnostic warning(String code, String message) {
        return diagnostic(Severity.WARNING, code, message);
    }

    /** Makes an error at this place. */
    public Diagnostic error(String code, String message) {
        return diagnostic(Severity.ERROR, code, message);
    }

    /** Makes an exception that ends the work with an error at this place. */
    public SiteException failure(String code, String message) {
        return new SiteException(List.of(error(code, message)), null);
    }

    /** The same, with the exception behind the error, which {@code ANYMARK_DEBUG} shows. */
    public SiteException failure(String code, String message, Throwable cause) {
        return new SiteException(List.of(error(code, message)), cause);
    }

    private Diagnostic diagnostic(Severity severity, String code, String message) {
        // Messages quote users' text, which must neither break the line nor steer the terminal.
        char[] chars = message.strip().toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i])) {
                chars[i] = ' ';
            }
        }
        // A parser that does not know where a mistake is says 0.
        return new Diagnostic(file, Math.max(1, line), Math.max(1, column), severity, code, new String(chars));
    }
}
