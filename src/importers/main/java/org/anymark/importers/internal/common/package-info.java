/** What the shipped importers share. */
@NullMarked
package org.anymark.importers.internal.common;

import org.jspecify.annotations.NullMarked;
