package org.anymark.engine;

/** A document is past a limit of the engine, and cannot be read even as plain text. */
public final class LimitException extends RuntimeException {
    private final int line;
    private final int column;
    private final String problem;

    LimitException(int line, int column, String problem) {
        super(line + ":" + column + ": " + problem);
        this.line = line;
        this.column = column;
        this.problem = problem;
    }

    /** The line, from 1. */
    public int line() {
        return line;
    }

    /** The column, from 1. */
    public int column() {
        return column;
    }

    /** The limit and the cure, without the place. */
    public String problem() {
        return problem;
    }
}
