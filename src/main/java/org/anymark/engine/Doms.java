package org.anymark.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.engine.internal.core.OffsetTable;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** Between HTML and jsoup's DOM, keeping source positions. Loaded only when somebody asks for a DOM. */
final class Doms {
    private static final String POSITION = "anymark.position";
    private static final String PLACED = "a, img, h1, h2, h3, h4, h5, h6, [href], [src], [srcset], [id]";

    private Doms() {}

    static Document parse(Rendering rendering) {
        Document document = Document.createShell("");
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        body.appendChildren(Parser.htmlParser().setTrackPosition(true).parseFragmentInput(rendering.html(), body, ""));
        for (Element element : body.select(PLACED)) {
            Range range = element.sourceRange();
            if (range.isTracked()) {
                element.attributes().userData(POSITION, rendering.positionAt(range.startPos()));
            }
        }
        return document;
    }

    static Optional<Position> positionOf(Element element) {
        return element.attributes().userData(POSITION) instanceof Position position
                ? Optional.of(position)
                : Optional.empty();
    }

    /** Writes the DOM with a mark on each placed element, then takes the marks out and notes where they were. */
    static Rendering render(Document document, Rendering original) {
        String mark = unusedName(document.body().html());
        List<Element> marked = new ArrayList<>();
        for (Element element : document.body().getAllElements()) {
            Optional<Position> position = positionOf(element);
            if (position.isPresent()) {
                marked.add(element.attr(mark, Integer.toString(original.lines().offsetOf(position.get()))));
            }
        }
        String text = document.body().html();
        for (Element element : marked) {
            element.removeAttr(mark);
        }
        StringBuilder html = new StringBuilder(text.length());
        OffsetTable offsets = new OffsetTable();
        String opening = " " + mark + "=\"";
        int copied = 0;
        for (int found = text.indexOf(opening); found >= 0; found = text.indexOf(opening, copied)) {
            html.append(text, copied, found);
            copied = text.indexOf('"', found + opening.length()) + 1;
            offsets.add(html.lastIndexOf("<"), Integer.parseInt(text, found + opening.length(), copied - 1, 10), 0);
        }
        return new Rendering(original, html.append(text, copied, text.length()).toString(), offsets);
    }

    private static String unusedName(String html) {
        String name = "data-source-offset";
        while (html.contains(name)) {
            name += "-" + Integer.toHexString((html + name).hashCode());
        }
        return name;
    }
}
