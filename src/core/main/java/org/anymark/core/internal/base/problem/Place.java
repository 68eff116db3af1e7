package org.anymark.core.internal.base.problem;

import java.nio.file.Path;
import java.util.List;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.Severity;

/** A line and column of a file, both counted from 1. */
public record Place(Path file, int line, int column) {
    public static Place of(Location location) {
        return new Place(location.file(), location.line(), location.column());
    }

    public static Place startOf(Path file) {
        return new Place(file, 1, 1);
    }

    /** The place of an offset in a text whose first line is this one. It counts from the text's start on each call. */
    public Place atOffset(String text, int offset) {
        Position position = new LineStarts(text).positionOf(offset);
        return new Place(file, line + position.line() - 1, position.column());
    }

    public Location location() {
        return new Location(file, Math.max(1, line), Math.max(1, column));
    }

    public Diagnostic warning(String code, String message) {
        return diagnostic(Severity.WARNING, code, message);
    }

    public Diagnostic error(String code, String message) {
        return diagnostic(Severity.ERROR, code, message);
    }

    public Failure failure(String code, String message) {
        return new Failure(List.of(error(code, message)));
    }

    public Failure failure(String code, String message, Throwable cause) {
        return new Failure(List.of(error(code, message)), cause);
    }

    public Diagnostic diagnostic(Severity severity, String code, String message) {
        return new Diagnostic(file, Math.max(1, line), Math.max(1, column), severity, code, oneLine(message));
    }

    /** Messages quote users' text, which must neither break the line nor steer the terminal. */
    private static String oneLine(String message) {
        char[] chars = message.strip().toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i])) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
