/** The plugin that writes the whole manual as one page. */
@NullMarked
package org.anymark.plugins.internal.print;

import org.jspecify.annotations.NullMarked;
