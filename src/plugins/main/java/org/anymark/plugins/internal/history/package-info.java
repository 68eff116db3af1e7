/** The plugin {@code last-updated}, and what it asks of git. */
@NullMarked
package org.anymark.plugins.internal.history;

import org.jspecify.annotations.NullMarked;
