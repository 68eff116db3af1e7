package org.anymark.site.internal.pipeline.render.jinja;

/** An expression that has been read, and can be worked out many times. */
interface Expression {
    Object evaluate(Scope scope);
}
