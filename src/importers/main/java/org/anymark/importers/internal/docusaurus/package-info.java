/**
 * Docusaurus. The importer translates a project's settings, as far as they are plain literals. The plugin
 * {@code docusaurus} gives pages their addresses and sidebars, and {@code mdx} turns what Docusaurus adds to Markdown into
 * plain markup. No JavaScript is run.
 */
@NullMarked
package org.anymark.importers.internal.docusaurus;

import org.jspecify.annotations.NullMarked;
