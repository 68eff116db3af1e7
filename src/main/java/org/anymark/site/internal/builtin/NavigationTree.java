package org.anymark.site.internal.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.internal.text.Escaping;
import org.anymark.site.model.NavItem;

/** Writes the whole navigation once, as a script, because each page holds only its own part of it. */
final class NavigationTree extends ParallelPlugin {
    private static final String FILE = "anymark/navigation.js";

    private final AtomicBoolean added = new AtomicBoolean();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(BeforeRenderPage.class, this::offer);
    }

    /** Not in NavigationBuilt, where a later plugin may still replace the tree. */
    private void offer(BeforeRenderPage event) {
        if (!added.getAndSet(true)) {
            List<NavItem> tree = event.site().navigation();
            event.addFile(FILE, () -> script(tree));
        }
        event.setVariable("navigation", event.page().relativeUrl(FILE));
    }

    private static byte[] script(List<NavItem> tree) {
        StringBuilder script = new StringBuilder("window.anymarkNavigation = ");
        write(tree, script);
        return script.append(";\n").toString().getBytes(UTF_8);
    }

    /** Each entry is {@code [title, url]} or {@code [title, url, children]}. */
    private static void write(List<NavItem> items, StringBuilder script) {
        script.append('[');
        for (int i = 0; i < items.size(); i++) {
            NavItem item = items.get(i);
            script.append(i == 0 ? "[" : ",[")
                    .append(Escaping.scriptString(item.title()))
                    .append(',')
                    .append(Escaping.scriptString(item.url()));
            if (!item.children().isEmpty()) {
                write(item.children(), script.append(','));
            }
            script.append(']');
        }
        script.append(']');
    }
}
