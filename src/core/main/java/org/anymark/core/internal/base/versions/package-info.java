/** The names of published versions, their order, and the file that lists them. */
@NullMarked
package org.anymark.core.internal.base.versions;

import org.jspecify.annotations.NullMarked;
