package org.anymark.site.event;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.anymark.engine.Position;
import org.anymark.site.model.Location;
import org.jsoup.nodes.Document;

/** Fires for each page right after it is parsed, while its links still read as they were typed. The DOM may change. */
public interface AfterParsePage extends ParseEvent {
    /**
     * The content, in the document's body; built on the first call. Headers that you add get an id, and they and your
     * links reach the table of contents, search and the link check.
     */
    Document document();

    /**
     * Changes the content as text, which is much cheaper than building the {@link #document()}. The edit is given the content
     * with all changes so far, and a document that was handed out before no longer counts. Headers that it adds get no id.
     */
    void editHtml(UnaryOperator<String> edit);

    /** The front matter. */
    Map<String, Object> frontMatter();

    /** The markup that was parsed, with includes and all plugins' changes in it. */
    String text();

    /** The content as the engine wrote it. Looking at this is much cheaper than building the {@link #document()}. */
    String renderedHtml();

    /** Where in {@link #text()} the tag at this offset of {@link #renderedHtml()} was written. */
    Position positionAt(int htmlOffset);

    /** Where a line and column of {@link #text()} were written, in whichever file that part came from. */
    Location locate(int line, int column);
}
