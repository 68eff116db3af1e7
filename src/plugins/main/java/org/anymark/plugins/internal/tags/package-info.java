/** The plugin that writes an index of tags. */
@NullMarked
package org.anymark.plugins.internal.tags;

import org.jspecify.annotations.NullMarked;
