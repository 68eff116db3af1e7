package org.anymark.plugins.internal.jinja;

/** Python's {@code None}. */
enum None {
    NONE
}
