package org.anymark.core.internal.imports;

import org.anymark.core.internal.base.data.Value;

/** A part of the translated settings that may still grow. */
interface ValueBuilder {
    /** @param keepsEmpty whether empty tables and lists inside it stay, as they must in an entry of {@code nav} */
    Value build(boolean keepsEmpty);
}
