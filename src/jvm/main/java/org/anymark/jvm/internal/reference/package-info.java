/**
 * The API reference. {@code ReferenceReader} turns Java sources into {@code Declaration}s, which hold nothing of the
 * compiler. {@code ReferencePlugin} makes pages, navigation and search results of those.
 */
@NullMarked
package org.anymark.jvm.internal.reference;

import org.jspecify.annotations.NullMarked;
