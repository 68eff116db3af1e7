package org.anymark.plugins.internal.addresses;

import org.anymark.plugins.internal.common.LinkTarget;

/**
 * An address of the earlier site that the current one lacks.
 *
 * @param address a whole page if it has no anchor
 * @param successor where its readers should go
 * @param isFound whether what stood there is at the successor, which else is only the closest page
 */
record Loss(LinkTarget address, LinkTarget successor, boolean isFound) {}
