/** Recognises the projects of generators whose settings are not read. */
@NullMarked
package org.anymark.importers.internal.others;

import org.jspecify.annotations.NullMarked;
