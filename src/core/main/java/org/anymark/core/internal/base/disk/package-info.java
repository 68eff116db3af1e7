/** Reading files as people save and name them. */
@NullMarked
package org.anymark.core.internal.base.disk;

import org.jspecify.annotations.NullMarked;
