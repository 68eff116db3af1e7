/** Places in files, and the ways to report a problem at one. */
@NullMarked
package org.anymark.core.internal.base.problem;

import org.jspecify.annotations.NullMarked;
