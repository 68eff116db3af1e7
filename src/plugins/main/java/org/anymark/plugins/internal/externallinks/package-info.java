/** The plugin {@code external-links}, which marks links that leave the site. */
@NullMarked
package org.anymark.plugins.internal.externallinks;

import org.jspecify.annotations.NullMarked;
