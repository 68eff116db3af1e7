/** Compares a site with an earlier one, to find the published addresses that it would lose. */
@NullMarked
package org.anymark.plugins.internal.addresses;

import org.jspecify.annotations.NullMarked;
