/** Helpers that both the builder and its shipped plugins need, and that are no part of the public API. */
@NullMarked
package org.anymark.site.internal.shared;

import org.jspecify.annotations.NullMarked;
