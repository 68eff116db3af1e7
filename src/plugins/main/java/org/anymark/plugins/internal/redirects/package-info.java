/** The plugin that writes a page for each redirect. */
@NullMarked
package org.anymark.plugins.internal.redirects;

import org.jspecify.annotations.NullMarked;
