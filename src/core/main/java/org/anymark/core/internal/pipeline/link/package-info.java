/** The fourth stage: every link resolved or reported, and the site as plugins see it. */
@NullMarked
package org.anymark.core.internal.pipeline.link;

import org.jspecify.annotations.NullMarked;
