/** Ties the numbered markers in a code block to the list below it. */
@NullMarked
package org.anymark.plugins.internal.annotations;

import org.jspecify.annotations.NullMarked;
