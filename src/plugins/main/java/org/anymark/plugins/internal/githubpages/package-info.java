/** The plugin {@code github-pages}, which adds the files that GitHub Pages needs. */
@NullMarked
package org.anymark.plugins.internal.githubpages;

import org.jspecify.annotations.NullMarked;
