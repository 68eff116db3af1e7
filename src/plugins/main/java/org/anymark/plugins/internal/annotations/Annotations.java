package org.anymark.plugins.internal.annotations;

import java.util.List;
import org.anymark.engine.Position;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/**
 * Ties the numbered markers in a code block to the list below it. The list stays an ordinary part of its page, so its
 * links are checked and its words are found. Only the page that readers get has the markers replaced.
 */
@PluginInfo(name = "annotations", after = "components")
public final class Annotations implements PagePlugin {
    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(Annotations.class, "annotations.css"));
    private final Lazy<String> script = new Lazy<>(() -> Resources.text(Annotations.class, "annotations.js"));
    private boolean isPlainEnough;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("plain");
            isPlainEnough = event.options().flag("plain", false);
        });
        events.registerForEvent(AfterParsePage.class, Annotations::reportMarkersWithoutItem);
        events.registerForEvent(BeforeRenderPage.class, this::linkMarkers);
    }

    private static void reportMarkersWithoutItem(AfterParsePage event) {
        // Without its exclamation mark a number is a marker only if it has an item.
        if (!AnnotatedCode.mayHaveExplicitMarkers(event.renderedHtml())) {
            return;
        }
        Lazy<List<String>> lines = new Lazy<>(() -> event.text().lines().toList());
        for (AnnotatedCode annotated : AnnotatedCode.allIn(event.renderedHtml(), false)) {
            if (annotated.showsMarkup()) {
                continue;
            }
            for (Marker marker : annotated.markers()) {
                if (!annotated.hasItemFor(marker)) {
                    Position block = event.positionAt(annotated.block().start());
                    Location place = locate(marker, block, lines.get(), event);
                    event.report(place.warning("annotation", describe(marker, annotated.block())));
                }
            }
        }
    }

    /** The code starts on the line after a fence, and on the block's own first line if it is indented. */
    private static Location locate(Marker marker, Position block, List<String> lines, AfterParsePage event) {
        int indentedLine = block.line() + marker.line();
        for (int line : List.of(indentedLine + 1, indentedLine)) {
            if (line >= 1 && line <= lines.size()) {
                int index = lines.get(line - 1).indexOf(typed(marker));
                if (index >= 0) {
                    return event.locate(line, index + 1);
                }
            }
        }
        return event.locate(block.line(), block.column());
    }

    private static String describe(Marker marker, CodeBlock block) {
        String problem = "the marker '" + typed(marker) + "' stays text, because ";
        if (block.items().isEmpty()) {
            return problem + "no numbered list directly follows its code";
        }
        return problem + "the list below its code ends with item "
                + block.items().size();
    }

    private static String typed(Marker marker) {
        return "(" + marker.number() + ")!";
    }

    private void linkMarkers(BeforeRenderPage event) {
        String html = event.content();
        if (!AnnotatedCode.mayHaveExplicitMarkers(html) && !AnnotatedCode.mayHavePlainMarkers(html, isPlainEnough)) {
            return;
        }
        MarkerLinks links = new MarkerLinks(event.theme().word("annotation", "Annotation"));
        AnnotatedCode.allIn(html, isPlainEnough).forEach(links::add);
        if (!links.isEmpty()) {
            event.setContent(links.applyTo(html));
            event.addStyleSheet("anymark/annotations.css", styleSheet.get());
            event.addScript("anymark/annotations.js", script.get());
        }
    }
}
