package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Place;

/**
 * Lines that were picked from a file, each with its number there.
 *
 * @param missingEnd the marker that should have ended a region, whose lines therefore run to the end of the file
 * @param hasJavaNotation whether a method's name or the markers of a Java project picked the lines
 */
record Excerpt(List<Line> lines, Optional<String> missingEnd, boolean hasJavaNotation) {

    /** @param shift how many characters the file's line has in front of the text */
    record Line(int number, int shift, String text) {
        Line(int number, String text) {
            this(number, 0, text);
        }

        Line withText(String newText) {
            return new Line(number, shift, newText);
        }

        /** Where the character at this offset of the text stands in the file. */
        Place placeOf(int offset, Path file) {
            return new Place(file, number, shift + offset + 1);
        }

        Line withoutFirst(int count) {
            return new Line(number, shift + count, text.substring(count));
        }

        /** The text in front of this column. */
        Line upTo(int column) {
            return withText(text.substring(0, column - 1));
        }

        /** The text from this column on, after the line's own indentation. */
        Line indentedFrom(int column) {
            String indentation = indentation();
            return new Line(
                    number, shift + column - 1 - indentation.length(), indentation + text.substring(column - 1));
        }

        String indentation() {
            return text.substring(0, text.length() - text.stripLeading().length());
        }
    }

    /** Says why a range or a region picks nothing. The message continues a sentence that starts with the file's name. */
    static final class NotFound extends Exception {
        NotFound(String message) {
            super(message, null, false, false);
        }

        static NotFound emptyRange(String range, int lineCount) {
            return new NotFound("has " + lineCount + " lines, so the range " + range + " is empty");
        }
    }

    static Excerpt of(List<Line> lines) {
        return new Excerpt(lines, Optional.empty(), false);
    }

    static Excerpt unclosed(List<Line> lines, String endMarker) {
        return new Excerpt(lines, Optional.of(endMarker), false);
    }

    static Excerpt inJavaNotation(List<Line> lines, Optional<String> missingEnd) {
        return new Excerpt(lines, missingEnd, true);
    }

    static List<Line> linesOf(String text, int firstNumber) {
        List<Line> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new Line(firstNumber + lines.size(), line)));
        return lines;
    }

    /** The lines without the indentation that all of them share. A tab and a space are not the same indentation. */
    Excerpt dedented() {
        int width = lines.stream()
                .filter(line -> !line.text().isBlank())
                .map(Line::indentation)
                .reduce(Excerpt::commonStart)
                .orElse("")
                .length();
        List<Line> shifted = new ArrayList<>();
        for (Line line : lines) {
            int removed = Math.min(width, line.text().length());
            shifted.add(line.withoutFirst(removed));
        }
        return new Excerpt(shifted, missingEnd, hasJavaNotation);
    }

    /** The lines as a block of code, in a fence that is longer than any fence that they hold. */
    Excerpt fenced(String language) {
        String fence = "```";
        for (Line line : lines) {
            String code = line.text().stripLeading();
            if (code.startsWith(fence)) {
                long backticks = code.chars().takeWhile(c -> c == '`').count();
                fence = "`".repeat((int) backticks + 1);
            }
        }
        List<Line> block = new ArrayList<>();
        block.add(new Line(1, fence + language));
        block.addAll(lines);
        block.add(new Line(1, fence));
        return new Excerpt(block, missingEnd, hasJavaNotation);
    }

    private static String commonStart(String a, String b) {
        int length = 0;
        while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return a.substring(0, length);
    }
}
