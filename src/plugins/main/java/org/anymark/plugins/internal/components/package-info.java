/** The plugin that applies the templates of components. */
@NullMarked
package org.anymark.plugins.internal.components;

import org.jspecify.annotations.NullMarked;
