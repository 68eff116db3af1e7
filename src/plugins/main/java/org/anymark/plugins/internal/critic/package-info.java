/** CriticMarkup, which shows added and removed text. */
@NullMarked
package org.anymark.plugins.internal.critic;

import org.jspecify.annotations.NullMarked;
