/** Builds the projects of other documentation tools. Start at {@link org.anymark.site.importer.Importer}. */
@NullMarked
package org.anymark.site.importer;

import org.jspecify.annotations.NullMarked;
