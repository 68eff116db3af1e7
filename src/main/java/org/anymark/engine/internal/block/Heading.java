package org.anymark.engine.internal.block;

import org.anymark.engine.pattern.SourceText;

/** A header as it was read: {@code offset} is where it starts in the source. */
record Heading(int level, SourceText text, int offset) {}
