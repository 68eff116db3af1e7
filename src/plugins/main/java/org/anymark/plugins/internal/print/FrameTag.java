package org.anymark.plugins.internal.print;

/**
 * A piece of the theme's frame that the book needs too: the {@code html} tag, a style sheet, a script or the logo.
 *
 * @param html as the page has it, so with addresses that start there
 */
record FrameTag(String html, boolean isInHead) {}
