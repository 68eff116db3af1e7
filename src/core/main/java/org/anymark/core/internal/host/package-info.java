/** Finds, compiles and runs plugins. */
@NullMarked
package org.anymark.core.internal.host;

import org.jspecify.annotations.NullMarked;
