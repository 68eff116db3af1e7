/** The plugin {@code backlinks}, which lists the pages that link to a page. */
@NullMarked
package org.anymark.plugins.internal.backlinks;

import org.jspecify.annotations.NullMarked;
