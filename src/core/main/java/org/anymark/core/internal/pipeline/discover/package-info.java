/** The second stage: the pages and assets of a site, and the one map from source to URL. */
@NullMarked
package org.anymark.core.internal.pipeline.discover;

import org.jspecify.annotations.NullMarked;
