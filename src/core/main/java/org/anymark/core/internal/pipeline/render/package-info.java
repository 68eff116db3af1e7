/** The fifth stage: the template model, and the themed page. */
@NullMarked
package org.anymark.core.internal.pipeline.render;

import org.jspecify.annotations.NullMarked;
