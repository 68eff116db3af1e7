/** The read-only view of a site that plugins and library users get. */
@NullMarked
package org.anymark.site.model;

import org.jspecify.annotations.NullMarked;
