/** The first stage: from the settings file and the command line to {@code Settings}. */
@NullMarked
package org.anymark.core.internal.pipeline.configure;

import org.jspecify.annotations.NullMarked;
