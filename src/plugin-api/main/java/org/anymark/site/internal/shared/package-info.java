/** Helpers that several modules need and users do not. They are no part of the public API. */
@NullMarked
package org.anymark.site.internal.shared;

import org.jspecify.annotations.NullMarked;
