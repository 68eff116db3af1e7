package org.anymark.core.internal.pipeline.parse;

/** A page's markup on its way to the engine. */
record Markup(String text, SourceMap map, FrontMatter frontMatter) {}
