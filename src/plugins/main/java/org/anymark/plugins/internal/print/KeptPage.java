package org.anymark.plugins.internal.print;

import java.util.List;
import org.anymark.site.model.Page;

/**
 * What is kept of a page until the book is made.
 *
 * @param article its text as HTML, without the theme's frame
 * @param language the attributes that say so if the text is not in the book's language, or an empty string
 */
record KeptPage(Page page, String article, String language, List<FrameTag> frame) {}
