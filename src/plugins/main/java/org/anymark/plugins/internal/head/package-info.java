/** The plugin {@code head}. */
@NullMarked
package org.anymark.plugins.internal.head;

import org.jspecify.annotations.NullMarked;
