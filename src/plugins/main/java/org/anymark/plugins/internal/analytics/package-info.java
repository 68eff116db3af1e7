/** The plugin {@code analytics}. */
@NullMarked
package org.anymark.plugins.internal.analytics;

import org.jspecify.annotations.NullMarked;
