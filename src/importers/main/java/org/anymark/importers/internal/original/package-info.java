/** Manuals for the original AnyMark: their importer, and the plugin {@code contents} for their table of contents. */
@NullMarked
package org.anymark.importers.internal.original;

import org.jspecify.annotations.NullMarked;
