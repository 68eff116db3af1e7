package org.anymark.core.internal.template;

import org.anymark.core.internal.base.problem.Place;

/** A page's text, or that of a file which it includes, to be run as a template. */
public interface MarkupFile {
    String text();

    /** Where a line and column of the text were written. */
    Place placeOf(int line, int column);

    /** Whether braces at a line and column of the text count, or are only text. */
    boolean isCode(int line, int column);
}
