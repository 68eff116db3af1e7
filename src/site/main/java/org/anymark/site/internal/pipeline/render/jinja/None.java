package org.anymark.site.internal.pipeline.render.jinja;

/** Python's {@code None}. */
enum None {
    NONE
}
