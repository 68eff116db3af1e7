package org.anymark.core.internal.base.problem;

/** What the {@code diagnostics} setting can make of a warning, from the strictest to the mildest. */
public enum Level {
    /** Fails every build. */
    ERROR,
    /** Fails a check and a strict build. */
    WARNING,
    /** A warning that fails a check, but not a strict build. */
    TOLERATED,
    /** Is shown, and fails nothing. */
    NOTE,
    /** Is not shown. */
    OFF
}
