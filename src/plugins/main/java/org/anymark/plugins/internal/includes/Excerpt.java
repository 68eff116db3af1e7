package org.anymark.plugins.internal.includes;

import java.util.List;
import java.util.Optional;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;

/**
 * Lines that were picked from a file.
 *
 * @param missingEnd the marker that should have ended a region, whose lines therefore run to the end of the file
 * @param hasJavaNotation whether a method's name or the markers of a Java project picked the lines
 */
record Excerpt(List<SourcedText> lines, Optional<String> missingEnd, boolean hasJavaNotation) {

    /** Says why a range or a region picks nothing. The message continues a sentence that starts with the file's name. */
    static final class NotFound extends Exception {
        NotFound(String message) {
            super(message, null, false, false);
        }

        static NotFound emptyRange(String range, int lineCount) {
            return new NotFound("has " + lineCount + " lines, so the range " + range + " is empty");
        }
    }

    static Excerpt of(List<SourcedText> lines) {
        return new Excerpt(lines, Optional.empty(), false);
    }

    static Excerpt unclosed(List<SourcedText> lines, String endMarker) {
        return new Excerpt(lines, Optional.of(endMarker), false);
    }

    static Excerpt inJavaNotation(List<SourcedText> lines, Optional<String> missingEnd) {
        return new Excerpt(lines, missingEnd, true);
    }

    /** Another text that counts as written where the line was. */
    static SourcedText retyped(SourcedText line, String text) {
        return SourcedText.of(text, line.locate(0));
    }

    static SourcedText indentationOf(SourcedText line) {
        return line.slice(0, SourcedTexts.indentationOf(line.text()));
    }
}
