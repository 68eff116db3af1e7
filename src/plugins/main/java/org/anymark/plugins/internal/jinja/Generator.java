package org.anymark.plugins.internal.jinja;

import java.util.List;

/** What {@code map}, {@code select} and their kin give: it is always true, has no length, and can be gone through once. */
final class Generator {
    private final List<Object> items;
    private boolean isUsed;

    Generator(List<Object> items) {
        this.items = items;
    }

    List<Object> use() {
        if (isUsed) {
            throw new CannotRun("the result of a filter is used twice; add '| list' where it is set");
        }
        isUsed = true;
        return items;
    }
}
