/** The plugin that copies browser libraries out of their WebJars for the pages that need them. */
@NullMarked
package org.anymark.plugins.internal.library;

import org.jspecify.annotations.NullMarked;
