package org.anymark.plugins.internal.navigation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.ContentHash;
import org.anymark.site.model.NavItem;
import org.jspecify.annotations.Nullable;

/** Writes the whole navigation once, as a script, because each page holds only its own part of it. */
@PluginInfo(name = "navigation", onByDefault = false)
public final class NavigationTree implements PagePlugin {
    private static final String FILE = "anymark/navigation.js";

    private @Nullable String address;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(BeforeRenderPage.class, this::offer);
    }

    /** Not in NavigationBuilt, where a later plugin may still replace the tree. */
    private void offer(BeforeRenderPage event) {
        event.setVariable("navigation", event.page().relativeUrl(addOnce(event)));
    }

    /** A page finds its entries in the script by position, so the address must change whenever the tree does. */
    private synchronized String addOnce(BeforeRenderPage event) {
        if (address == null) {
            List<NavItem> tree = event.site().navigation();
            ContentHash hash = new ContentHash();
            addTo(hash, tree);
            String version = hash.toString();
            event.addFile(FILE, () -> script(tree, version));
            address = FILE + "?v=" + version;
        }
        return address;
    }

    /** Cheaper than writing the script, which the preview does only when a browser asks for it. */
    private static void addTo(ContentHash hash, List<NavItem> items) {
        for (NavItem item : items) {
            // The control characters keep one item's fields, and the levels, apart.
            hash.add(item.title() + "\0" + item.url() + "\1");
            addTo(hash, item.children());
            hash.add("\2");
        }
    }

    /** A host ignores the query, so a page from a cache may get a newer script. The version in it lets the page tell. */
    private static byte[] script(List<NavItem> tree, String version) {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(script)) {
            json.writeRaw("window.anymarkNavigationVersion = \"" + version + "\";\nwindow.anymarkNavigation = ");
            write(tree, json);
            json.writeRaw(";\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return script.toByteArray();
    }

    /** Each entry is {@code [title, url]} or {@code [title, url, children]}. */
    private static void write(List<NavItem> items, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (NavItem item : items) {
            json.writeStartArray();
            json.writeString(item.title());
            json.writeString(item.url());
            if (!item.children().isEmpty()) {
                write(item.children(), json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
