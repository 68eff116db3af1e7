package org.anymark.jvm.internal.examples;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.engine.AnyMark;
import org.anymark.engine.Rendering;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/**
 * Takes hidden examples out of pages, and joins each output to its code. It runs in every site, so that a page looks the
 * same whether or not this build checks its examples.
 */
public final class ShownExamples implements PagePlugin {
    /** The attribute of a block that is an example's output. */
    public static final String OUTPUT = "data-example-output";

    private static final String UNCHECKED =
            "the fences marked 'compile' or 'run' were not checked; set 'examples' in site.yml, or pass --classpath";

    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(ShownExamples.class, "output.css"));
    private boolean lacksSetting;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(
                BuildStarted.class,
                event -> lacksSetting = !event.listedPlugins().containsKey("examples"));
        events.registerForEvent(PagesDiscovered.class, event -> {
            if (lacksSetting && !CommentExamples.askFor(events).isEmpty()) {
                event.note(UNCHECKED);
            }
        });
        events.registerForEvent(AfterParsePage.class, this::edit);
        events.registerForEvent(BeforeRenderPage.class, event -> {
            if (event.content().contains(OUTPUT)) {
                event.addStyleSheet("anymark/example-output.css", styleSheet.get());
            }
        });
    }

    /** Renders markup that is no page, with its examples as a page would show them. */
    public static String toHtml(String markup, AnyMark engine) {
        Rendering rendering = engine.render(markup);
        Location nowhere = Location.startOf(Path.of(""));
        Map<CodeBlock, Fence> fences = MarkedFences.in(markup, rendering, (_, _) -> nowhere, _ -> {});
        return fences.isEmpty() ? rendering.html() : shown(rendering.html(), fences);
    }

    private void edit(AfterParsePage event) {
        if (!hasFenceWith(Marks.COMPILE, event.text()) && !hasFenceWith(Marks.RUN, event.text())) {
            return;
        }
        Map<CodeBlock, Fence> fences = MarkedFences.in(event, _ -> {});
        if (lacksSetting && !fences.isEmpty()) {
            event.note(UNCHECKED);
        }
        if (fences.values().stream().map(Fence::marks).anyMatch(marks -> marks.isOutput() || marks.has(Marks.HIDDEN))) {
            event.editHtml(html -> shown(html, fences));
        }
    }

    private static String shown(String html, Map<CodeBlock, Fence> fences) {
        Set<List<Object>> hidden = new HashSet<>();
        Set<List<Object>> outputs = new HashSet<>();
        boolean isHidden = false;
        for (Map.Entry<CodeBlock, Fence> fence : fences.entrySet()) {
            Marks marks = fence.getValue().marks();
            isHidden = marks.has(Marks.HIDDEN) || (marks.isOutput() && isHidden);
            if (isHidden) {
                hidden.add(fence.getKey().identity());
            } else if (marks.isOutput()) {
                outputs.add(fence.getKey().identity());
            }
        }
        return CodeBlock.replaceAll(html, block -> {
            if (outputs.contains(block.identity())) {
                return Optional.of(block.withAttribute(html, OUTPUT, ""));
            }
            return hidden.contains(block.identity()) ? Optional.of("") : Optional.empty();
        });
    }

    /** Every site pays for this on every page, so it looks only at the lines that have the word. */
    private static boolean hasFenceWith(String mark, String text) {
        int word = text.indexOf(mark);
        while (word >= 0) {
            String before = text.substring(text.lastIndexOf('\n', word) + 1, word);
            if (before.contains("```") || before.contains("~~~")) {
                return true;
            }
            int lineEnd = text.indexOf('\n', word);
            word = lineEnd < 0 ? -1 : text.indexOf(mark, lineEnd);
        }
        return false;
    }
}
