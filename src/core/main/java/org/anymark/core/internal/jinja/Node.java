package org.anymark.core.internal.jinja;

import org.anymark.core.internal.template.MarkupFile;
import org.anymark.engine.Position;

/** A part of a template. */
sealed interface Node permits Node.Text, Tag {
    record Text(String text, MarkupFile file, Position start) implements Node {}
}
