/** Finds and runs the importers, and implements the interfaces that they are given. */
@NullMarked
package org.anymark.core.internal.imports;

import org.jspecify.annotations.NullMarked;
