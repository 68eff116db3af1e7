package org.anymark.site.internal.pipeline.render.jinja;

/** A macro or a function. */
interface Callable {
    Object call(Arguments arguments);
}
