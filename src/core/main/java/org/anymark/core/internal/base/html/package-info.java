/** A fast reader of HTML tags, and the cleaning that a safe build does. */
@NullMarked
package org.anymark.core.internal.base.html;

import org.jspecify.annotations.NullMarked;
