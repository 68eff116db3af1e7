/** The importer of MkDocs projects. */
@NullMarked
package org.anymark.importers.internal.mkdocs;

import org.jspecify.annotations.NullMarked;
