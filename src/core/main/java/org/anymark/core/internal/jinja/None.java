package org.anymark.core.internal.jinja;

/** Python's {@code None}. */
enum None {
    NONE
}
