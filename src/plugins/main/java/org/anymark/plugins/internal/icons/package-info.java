/** Draws the icons that pages and templates name. */
@NullMarked
package org.anymark.plugins.internal.icons;

import org.jspecify.annotations.NullMarked;
