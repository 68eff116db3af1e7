/** Small steps that several plugins take in the same way. */
@NullMarked
package org.anymark.plugins.internal.common;

import org.jspecify.annotations.NullMarked;
