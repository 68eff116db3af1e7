/** The search plugin: it writes a split index that a script reads piece by piece, with no server. */
@NullMarked
package org.anymark.plugins.internal.search;

import org.jspecify.annotations.NullMarked;
