package org.anymark.plugins.internal.jinja;

import org.anymark.engine.Position;
import org.anymark.site.internal.shared.MarkupFile;

/** A part of a template. */
sealed interface Node permits Node.Text, Tag {
    record Text(String text, MarkupFile file, Position start) implements Node {}
}
