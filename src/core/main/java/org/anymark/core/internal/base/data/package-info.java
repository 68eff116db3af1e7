/** YAML and TOML as one tree of values that know their place in the file. */
@NullMarked
package org.anymark.core.internal.base.data;

import org.jspecify.annotations.NullMarked;
