/** Small helpers that the builder shares with plugins: for files and their names, paths, URLs and HTML. */
@NullMarked
package org.anymark.site.support;

import org.jspecify.annotations.NullMarked;
