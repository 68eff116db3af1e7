/** The plugin that writes the whole navigation as a script. */
@NullMarked
package org.anymark.plugins.internal.navigation;

import org.jspecify.annotations.NullMarked;
