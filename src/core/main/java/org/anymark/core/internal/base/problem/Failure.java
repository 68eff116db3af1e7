package org.anymark.core.internal.base.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;

/** The builder's own {@link SiteException}. */
public final class Failure extends SiteException {
    public Failure(List<Diagnostic> diagnostics) {
        super(diagnostics, null);
    }

    /** @param cause the exception behind the first diagnostic, which ANYMARK_DEBUG shows */
    public Failure(List<Diagnostic> diagnostics, Throwable cause) {
        super(diagnostics, cause);
    }

    /** Describes a failed file operation, such as "read this file". */
    public static Failure cannot(String action, Path file, IOException cause) {
        return Place.startOf(file).failure("io", "cannot " + action + ": " + FileNames.reason(cause), cause);
    }
}
