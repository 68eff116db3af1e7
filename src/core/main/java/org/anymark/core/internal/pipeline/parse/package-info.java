/** The third stage: from a page's file to its compact content. */
@NullMarked
package org.anymark.core.internal.pipeline.parse;

import org.jspecify.annotations.NullMarked;
