/** Links references to Javadoc and Dokka pages. */
@NullMarked
package org.anymark.jvm.internal.api;

import org.jspecify.annotations.NullMarked;
