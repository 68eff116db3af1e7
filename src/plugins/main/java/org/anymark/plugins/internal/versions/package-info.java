/** The plugin that lets readers move between published versions. */
@NullMarked
package org.anymark.plugins.internal.versions;

import org.jspecify.annotations.NullMarked;
