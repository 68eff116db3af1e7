/** Compiles the Java examples that pages mark. */
@NullMarked
package org.anymark.jvm.internal.examples;

import org.jspecify.annotations.NullMarked;
