package org.anymark.plugins.internal.jinja;

/** A macro or a function. */
interface Callable {
    Object call(Arguments arguments);
}
