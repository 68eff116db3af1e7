/** Small, pure operations on texts, paths and URLs. */
@NullMarked
package org.anymark.core.internal.base.text;

import org.jspecify.annotations.NullMarked;
