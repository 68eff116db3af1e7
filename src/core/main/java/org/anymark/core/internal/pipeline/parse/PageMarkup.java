package org.anymark.core.internal.pipeline.parse;

/** A page's markup on its way to the engine. */
record PageMarkup(String text, SourceMap map, FrontMatter frontMatter) {}
