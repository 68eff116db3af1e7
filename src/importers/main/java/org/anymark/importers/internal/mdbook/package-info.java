/** The importer of mdBook's books. */
@NullMarked
package org.anymark.importers.internal.mdbook;

import org.jspecify.annotations.NullMarked;
