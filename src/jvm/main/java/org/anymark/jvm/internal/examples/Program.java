package org.anymark.jvm.internal.examples;

import java.util.List;

/** All of a {@link Series} that matters to compiling and running it. */
record Program(List<Part> parts) {
    /**
     * @param runs whether it is marked {@code run}, so that its values are checked
     * @param mayThrow whether it is marked {@code throws}, so that the next part runs after an exception
     */
    record Part(String code, boolean runs, boolean mayThrow) {}

    boolean runs() {
        return !parts.isEmpty() && parts.getLast().runs();
    }

    Program withParts(List<Part> others) {
        return new Program(others);
    }
}
