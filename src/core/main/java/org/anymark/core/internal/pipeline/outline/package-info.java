/** The shape of a site: titles, navigation and redirects. It depends on no page's body. */
@NullMarked
package org.anymark.core.internal.pipeline.outline;

import org.jspecify.annotations.NullMarked;
