package org.anymark.jvm.internal.examples;

/**
 * An error that was found in a {@link Program}. It says nothing of pages, so it still holds when the examples move.
 *
 * @param part the index of the example in the program
 * @param offset the offset in that example's code
 * @param lacksClass whether a class or package was not found, which a missing entry of the class path would explain
 */
record CompileError(Cause cause, int part, int offset, String message, boolean lacksClass) {
    /** What must be mended. The part and the offset have a meaning only for {@link #CODE}. */
    enum Cause {
        CODE,
        IMPORTS_SETTING,
        CLASS_PATH
    }

    static CompileError inCode(int part, int offset, String message) {
        return new CompileError(Cause.CODE, part, offset, message, false);
    }

    CompileError inPart(int otherPart) {
        return new CompileError(cause, otherPart, offset, message, lacksClass);
    }
}
