/** The plugin that writes the sitemap. */
@NullMarked
package org.anymark.plugins.internal.sitemap;

import org.jspecify.annotations.NullMarked;
