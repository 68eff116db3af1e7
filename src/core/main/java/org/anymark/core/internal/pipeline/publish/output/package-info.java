/** Where a build's files go: a folder that is replaced safely, or nowhere. */
@NullMarked
package org.anymark.core.internal.pipeline.publish.output;

import org.jspecify.annotations.NullMarked;
