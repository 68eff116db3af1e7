/** The notations for includes that plugins of MkDocs have. */
@NullMarked
package org.anymark.plugins.internal.includes;

import org.jspecify.annotations.NullMarked;
