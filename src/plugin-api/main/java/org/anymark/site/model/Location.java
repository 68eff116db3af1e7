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
    /** Makes a warning at this place. */
    public Diagnostic warning(String code, String message) {
        return new Diagnostic(file, line, column, Severity.WARNING, code, message);
    }

    /** Makes an error at this place. */
    public Diagnostic error(String code, String message) {
        return new Diagnostic(file, line, column, Severity.ERROR, code, message);
    }

    /** Makes an exception that ends the work with an error at this place. */
    public SiteException failure(String code, String message) {
        return new SiteException(List.of(error(code, message)), null);
    }
}
