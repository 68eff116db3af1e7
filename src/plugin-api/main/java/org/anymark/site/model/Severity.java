package org.anymark.site.model;

/** How bad a {@link Diagnostic} is. */
public enum Severity {
    /** The site is still built, unless the build is strict. */
    WARNING,
    /** The build fails. */
    ERROR
}
