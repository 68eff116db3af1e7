/** The events of a build. The builder implements these interfaces, and later versions may add methods. */
@NullMarked
package org.anymark.site.event;

import org.jspecify.annotations.NullMarked;
