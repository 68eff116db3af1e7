package org.anymark.core.internal.theme;

import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/**
 * A stretch of a template, as it was written.
 *
 * @param name a tag's name, such as {@code if}; empty for the other kinds
 * @param place for text, the line of its first character that is not white space
 */
record TemplatePart(Kind kind, String text, String name, Location place) {
    private static final int LONGEST_QUOTE = 60;

    enum Kind {
        TEXT,
        COMMENT,
        /** An expression in double braces. */
        PRINT,
        TAG
    }

    boolean isTag(String tagName) {
        return name.equals(tagName);
    }

    /** The start of the text, for a message. */
    String quoted() {
        String firstLine = text.strip().lines().findFirst().orElse("");
        if (firstLine.codePointCount(0, firstLine.length()) > LONGEST_QUOTE) {
            firstLine = firstLine.substring(0, firstLine.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        }
        return "'" + firstLine + "'";
    }

    SiteException failure(String message) {
        return place.failure("template", message);
    }
}
