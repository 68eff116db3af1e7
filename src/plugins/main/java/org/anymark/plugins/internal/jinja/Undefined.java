package org.anymark.plugins.internal.jinja;

import org.anymark.site.event.JinjaRules;

/**
 * What a name, a key or an index without a value gives. It is false and empty, and most other uses are mistakes.
 *
 * @param name empty for what {@code a if b} gives when b is false, which always prints as nothing
 */
record Undefined(String name, boolean isVariable) {
    static final Undefined BLANK = new Undefined("", false);

    static Undefined member(Object key) {
        return new Undefined(key instanceof String name ? name : Printing.describe(key), false);
    }

    CannotRun refusal() {
        return new CannotRun(name.isEmpty() ? "an 'if' without 'else' gives no value" : "'" + name + "' has no value");
    }

    /** By default MkDocs prints a message of Jinja's in place of the value, which is of no use to a reader. */
    String printed() {
        if (name.isEmpty() || PageRun.current().undefinedRule() == JinjaRules.Undefined.EMPTY) {
            return "";
        }
        throw refusal();
    }

    /** The project's Python code may set such a variable, and a condition on it would then go the other way. */
    void takeAsEmpty() {
        if (isVariable && PageRun.current().undefinedRule() == JinjaRules.Undefined.WARN) {
            PageRun.current().warn("'" + name + "' has no value, so it counts as empty");
        }
    }
}
