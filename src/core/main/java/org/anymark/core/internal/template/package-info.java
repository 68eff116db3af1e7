/** Pebble, set up so that templates are strict, see only data, and blame the right line. */
@NullMarked
package org.anymark.core.internal.template;

import org.jspecify.annotations.NullMarked;
