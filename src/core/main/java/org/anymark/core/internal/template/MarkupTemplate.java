package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.PebbleEngine;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.anymark.core.internal.host.PluginCalls;
import org.anymark.site.internal.shared.MarkupFile;
import org.anymark.site.internal.shared.MarkupOutput;

/** Runs a page's markup as a template. */
public final class MarkupTemplate {
    private MarkupTemplate() {}

    /**
     * Gives the page's new text.
     *
     * @param path the page's, from the content folder
     * @param files gives the page for its path, and the file at any other path from the content folder
     */
    public static MarkupOutput run(
            String path, Function<String, MarkupFile> files, Map<String, Object> variables, PluginCalls plugins) {
        MarkupFile page = files.apply(path);
        MarkupOutput output = new MarkupOutput(page.placeOf(1, 1));
        MarkupLoader loader = new MarkupLoader(files, output);
        SiteExtension extension = new SiteExtension(
                loader,
                Templates.PluginNames.of(plugins.extensions()),
                Set.copyOf(LayeredLoader.macrosIn(page.text())));
        PebbleEngine.Builder builder = Sandbox.setup().autoEscaping(false).extension(new MarkupExtension(loader));
        // A link in markup is resolved after parsing, and so needs no function.
        Templates.Calls calls = new Templates.Calls(plugins, (target, caller) -> target, Optional.empty());
        new Sandbox(builder, loader, extension).run(path, variables, calls, output, "");
        return output;
    }
}
