/** Small steps that several plugins take in the same way. */
@NullMarked
package org.anymark.site.internal.builtin.common;

import org.jspecify.annotations.NullMarked;
