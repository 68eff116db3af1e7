package org.anymark.site.internal.pipeline.render.jinja;

import org.anymark.engine.Position;
import org.anymark.site.internal.pipeline.render.template.MarkupFile;

/** A part of a template. */
sealed interface Node permits Node.Text, Tag {
    record Text(String text, MarkupFile file, Position start) implements Node {}
}
