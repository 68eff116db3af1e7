/**
 * A build. {@link org.anymark.core.internal.pipeline.Pipeline} runs the stages, each a package under this one, and data
 * moves only forward: configure, discover, parse, outline, link, render, publish.
 */
@NullMarked
package org.anymark.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
