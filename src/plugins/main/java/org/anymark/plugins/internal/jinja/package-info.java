/**
 * Runs the pages of MkDocs projects as Jinja2 3.1 does. It knows a closed list of tags, filters, tests and methods, and
 * whatever else a page uses stays text with a warning.
 */
@NullMarked
package org.anymark.plugins.internal.jinja;

import org.jspecify.annotations.NullMarked;
