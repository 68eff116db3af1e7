/** The last stage: finished pages and all other files go to the output. */
@NullMarked
package org.anymark.core.internal.pipeline.publish;

import org.jspecify.annotations.NullMarked;
