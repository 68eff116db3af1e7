package org.anymark.jvm.internal.examples;

import java.util.Optional;

/**
 * What a compiler found in a {@link Program}. It says nothing of pages, so it still holds when the examples move.
 *
 * @param part the index of the example in the program
 * @param offset the offset in that example's code
 * @param lacksClass whether a class or package was not found, which a missing entry of the class path would explain
 */
record Finding(Cause cause, int part, int offset, String message, boolean lacksClass) {
    /** What must be mended. The part and the offset have a meaning only for the first two. */
    enum Cause {
        CODE,
        DEPRECATED_API,
        IMPORTS_SETTING,
        SOURCES_SETTING,
        CLASS_PATH
    }

    static Finding inCode(int part, int offset, String message) {
        return new Finding(Cause.CODE, part, offset, message, false);
    }

    Finding inPart(int otherPart) {
        return new Finding(cause, otherPart, offset, message, lacksClass);
    }

    /** The same as a note on something deprecated. The import of a setting gets none, since each use does. */
    Optional<Finding> asDeprecation() {
        if (cause != Cause.CODE) {
            return Optional.empty();
        }
        return Optional.of(new Finding(Cause.DEPRECATED_API, part, offset, message, false));
    }

    boolean isError() {
        return cause != Cause.DEPRECATED_API;
    }
}
