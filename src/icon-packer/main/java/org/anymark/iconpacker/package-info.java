/** Takes the icons out of their WebJars while Maven builds this module. Nothing here runs when a site is built. */
@NullMarked
package org.anymark.iconpacker;

import org.jspecify.annotations.NullMarked;
