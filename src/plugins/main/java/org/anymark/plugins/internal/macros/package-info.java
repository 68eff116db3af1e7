/** The plugin that runs pages as templates. */
@NullMarked
package org.anymark.plugins.internal.macros;

import org.jspecify.annotations.NullMarked;
