/** Themes as layers of files: the site's own over the chosen theme over its parents. */
@NullMarked
package org.anymark.core.internal.theme;

import org.jspecify.annotations.NullMarked;
