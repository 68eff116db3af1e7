package org.anymark.plugins.internal.jinja;

/** An expression that has been read, and can be worked out many times. */
interface Expression {
    Object evaluate(Scope scope);
}
