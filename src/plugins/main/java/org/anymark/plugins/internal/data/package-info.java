/** Gives templates the files of the data folder. */
@NullMarked
package org.anymark.plugins.internal.data;

import org.jspecify.annotations.NullMarked;
