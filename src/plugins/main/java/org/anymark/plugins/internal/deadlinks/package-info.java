/** Checks the links to other sites. Nothing here runs unless a check is asked to. */
@NullMarked
package org.anymark.plugins.internal.deadlinks;

import org.jspecify.annotations.NullMarked;
