package org.anymark.site.internal.shared;

import org.anymark.site.model.Location;

/** A page's text, or that of a file which it includes, to be run as a template. */
public interface MarkupFile {
    String text();

    /** Where a line and column of the text were written. */
    Location placeOf(int line, int column);

    /** Whether braces at a line and column of the text count, or are only text. */
    boolean isCode(int line, int column);
}
