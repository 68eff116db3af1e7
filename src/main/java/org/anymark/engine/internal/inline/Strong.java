package org.anymark.engine.internal.inline;

/** {@code **important**} and {@code __important__}. */
public final class Strong extends Stress {
    public Strong() {
        super("*_", 2, "strong");
    }
}
