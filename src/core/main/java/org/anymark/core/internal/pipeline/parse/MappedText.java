package org.anymark.core.internal.pipeline.parse;

import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.MarkupFile;
import org.anymark.site.model.Location;

/** PageMarkup, and where each of its parts was written. Unlike a {@link SourcedText}, it costs nothing for each line. */
record MappedText(String text, SourceMap map) implements MarkupFile {
    static MappedText of(SourcedText text) {
        return new MappedText(text.text(), SourceMap.of(text));
    }

    static MappedText startingAt(Location start, String text) {
        return new MappedText(text, SourceMap.startingAt(start));
    }

    @Override
    public Location placeOf(int line, int column) {
        return map.placeOf(line, column);
    }

    @Override
    public boolean isCode(int line, int column) {
        return true;
    }
}
