/**
 * Includes, in five notations with one {@code Selector}. The plugin {@code includes} reads <code>{{#include}}</code> and
 * {@code --8<--} before any other plugin sees a page. The other three imitate plugins of MkDocs, so a site turns each on
 * by its name, and it runs where MkDocs would run it.
 */
@NullMarked
package org.anymark.plugins.internal.includes;

import org.jspecify.annotations.NullMarked;
