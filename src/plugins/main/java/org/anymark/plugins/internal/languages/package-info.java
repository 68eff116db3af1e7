/** The plugin that leads readers from one language to another. */
@NullMarked
package org.anymark.plugins.internal.languages;

import org.jspecify.annotations.NullMarked;
