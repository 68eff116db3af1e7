/** GitHub wikis: the importer of a clone, and the plugin {@code wiki}, which reads pages as GitHub does. */
@NullMarked
package org.anymark.importers.internal.wiki;

import org.jspecify.annotations.NullMarked;
