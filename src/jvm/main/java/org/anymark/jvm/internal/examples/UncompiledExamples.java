package org.anymark.jvm.internal.examples;

import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;

/** Runs in a site without the setting {@code examples}, where a writer might believe that marked fences are checked. */
public final class UncompiledExamples implements PagePlugin {
    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, started -> {
            if (!started.listedPlugins().containsKey("examples")) {
                events.registerForEvent(AfterParsePage.class, UncompiledExamples::check);
            }
        });
    }

    private static void check(AfterParsePage event) {
        if (hasMarkedFence(event.text()) && !MarkedFences.in(event, _ -> {}).isEmpty()) {
            event.note(
                    "the fences marked 'compile' were not compiled; set 'examples' in site.yml, or pass --classpath");
        }
    }

    /** Every site pays for this on every page, so it looks only at the lines that have the word. */
    private static boolean hasMarkedFence(String text) {
        int word = text.indexOf("compile");
        while (word >= 0) {
            String before = text.substring(text.lastIndexOf('\n', word) + 1, word);
            if (before.contains("```") || before.contains("~~~")) {
                return true;
            }
            int lineEnd = text.indexOf('\n', word);
            word = lineEnd < 0 ? -1 : text.indexOf("compile", lineEnd);
        }
        return false;
    }
}
