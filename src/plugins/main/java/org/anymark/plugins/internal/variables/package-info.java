/** The plugin {@code variables}, and the check for placeholders that nothing filled. */
@NullMarked
package org.anymark.plugins.internal.variables;

import org.jspecify.annotations.NullMarked;
