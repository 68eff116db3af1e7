/** Maven Site: the importer of a project that it builds from Markdown, and the plugin for Velocity and Doxia. */
@NullMarked
package org.anymark.importers.internal.mavensite;

import org.jspecify.annotations.NullMarked;
