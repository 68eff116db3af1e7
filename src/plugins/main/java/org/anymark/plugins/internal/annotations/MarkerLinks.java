package org.anymark.plugins.internal.annotations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Urls;

/**
 * Turns the markers of a page into links to their items. A link has no text, and the style sheet shows its number, so
 * that it is never copied with the code.
 */
final class MarkerLinks {
    private record Edit(int start, int end, String html) {}

    private final List<Edit> edits = new ArrayList<>();
    private final String word;
    private int blockCount;

    /** @param word what screen readers say before a marker's number */
    MarkerLinks(String word) {
        this.word = word;
    }

    void add(AnnotatedCode annotated) {
        List<Marker> markers =
                annotated.markers().stream().filter(annotated::hasItemFor).toList();
        if (markers.isEmpty()) {
            return;
        }
        blockCount++;
        CodeBlock block = annotated.block();
        Map<Integer, String> idsByNumber = new HashMap<>();
        StringBuilder html = new StringBuilder();
        int copied = 0;
        for (Marker marker : markers) {
            String id = idsByNumber.computeIfAbsent(marker.number(), number -> markItem(block, number));
            html.append(Escaping.html(annotated.code().substring(copied, marker.start())));
            html.append(link(marker.number(), id));
            copied = marker.end();
        }
        html.append(Escaping.html(annotated.code().substring(copied)));
        edits.add(new Edit(block.codeStart(), block.codeEnd(), html.toString()));
    }

    boolean isEmpty() {
        return edits.isEmpty();
    }

    String applyTo(String html) {
        // An item may hold annotated code itself, so the edits were not made in the order of the text.
        edits.sort(Comparator.comparingInt(Edit::start));
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            edited.append(html, copied, edit.start()).append(edit.html());
            copied = edit.end();
        }
        return edited.append(html, copied, html.length()).toString();
    }

    /** Returns the item's id. */
    private String markItem(CodeBlock block, int number) {
        CodeBlock.Item item = block.items().get(number - 1);
        String id = item.id();
        String attributes = " data-annotation=\"" + number + "\"";
        if (id.isEmpty()) {
            id = "annotation:" + blockCount + ":" + number;
            attributes += " id=\"" + id + "\"";
        }
        edits.add(new Edit(item.attributesStart(), item.attributesStart(), attributes));
        return id;
    }

    private String link(int number, String id) {
        return "<a class=\"annotation-marker\" href=\"#" + Escaping.html(Urls.encodeFragment(id)) + "\" data-number=\""
                + number + "\" aria-label=\"" + Escaping.html(word) + " " + number + "\"></a>";
    }
}
