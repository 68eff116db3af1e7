/** The plugin {@code llms-txt}. */
@NullMarked
package org.anymark.plugins.internal.llms;

import org.jspecify.annotations.NullMarked;
