package org.anymark.plugins.internal.jinja;

import java.util.List;

/** One of Python's sequences other than a list. They differ in how they print and in what they equal. */
record Sequence(Kind kind, List<Object> items) {
    enum Kind {
        TUPLE,
        /** The tuple that {@code groupby} gives, with the fields {@code grouper} and {@code list}. */
        GROUP,
        RANGE,
        /** The keys, values or items of a map. It has no index. */
        VIEW
    }

    static Sequence tuple(List<Object> items) {
        return new Sequence(Kind.TUPLE, items);
    }

    boolean isTuple() {
        return kind == Kind.TUPLE || kind == Kind.GROUP;
    }
}
