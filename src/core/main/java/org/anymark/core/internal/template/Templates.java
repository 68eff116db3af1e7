package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.PluginCalls;
import org.anymark.core.internal.theme.Theme;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Urls;

/** A theme's compiled templates. They keep nothing of a build, so the preview uses them for many. */
public final class Templates {

    /**
     * What a template can call while one page is made.
     *
     * @param url gives the link from the page to a source path or site URL, which a template asked for at some place
     * @param usedAt for a component, its place in the page, where the arguments of its calls mostly come from
     */
    public record Calls(PluginCalls plugins, BiFunction<String, Location, String> url, Optional<Location> usedAt) {}

    /** The names of the filters and functions that plugins added. */
    public record PluginNames(Set<String> filters, Set<String> functions) {
        public static PluginNames of(Extensions extensions) {
            return new PluginNames(
                    Set.copyOf(extensions.filters().keySet()),
                    Set.copyOf(extensions.functions().keySet()));
        }
    }

    private final LayeredLoader loader;
    private final Sandbox sandbox;

    public Templates(Theme theme, PluginNames added) {
        loader = new LayeredLoader(theme, added.functions());
        SiteExtension extension = new SiteExtension(loader, added, loader.ownMacros());
        extension.addFunction("url", (target, caller) -> extension.url(target, caller.get()));
        extension.addFunction(
                "asset",
                (name, caller) -> extension.url(Urls.encodePath(Theme.ASSETS + knownAsset(name, theme)), caller.get()));
        extension.addFunction("inline", (name, caller) -> markup(theme.textOf(knownAsset(name, theme))));
        sandbox = new Sandbox(Sandbox.setup(), loader, extension);
    }

    /** Marks HTML that the builder made, so that printing it does not escape it. */
    public static Object markup(String html) {
        return new SafeString(html);
    }

    /** Compiles a template ahead of its first use. Its mistakes are left for that use to report. */
    public void prepare(String file) {
        try {
            sandbox.compile(loader.topmost(file));
        } catch (RuntimeException | StackOverflowError ignored) {
            // Rendering meets the same mistake and knows which page asked.
        }
    }

    /** @param page named in messages, because a mistake may show on some pages only */
    public String render(String file, Map<String, Object> variables, Calls calls, String page) {
        PageWriter out = new PageWriter(
                calls.usedAt().isPresent() ? PageWriter.MOST_CHARS_OF_A_PART : PageWriter.MOST_CHARS_OF_A_PAGE);
        String occasion = " (on " + page + ")";
        try {
            sandbox.run(loader.topmost(file), variables, calls, out, occasion);
        } catch (SiteException e) {
            // A syntax error is the same on every page. That of a component still says which use ran into it.
            Diagnostic mistake = e.diagnostics().get(0);
            if (calls.usedAt().isEmpty()
                    || !List.of("template", "limit").contains(mistake.code())
                    || mistake.message().endsWith(occasion)) {
                throw e;
            }
            throw new Location(mistake.file(), mistake.line(), mistake.column())
                    .failure(mistake.code(), mistake.message() + occasion);
        }
        return out.text();
    }

    private static String knownAsset(String name, Theme theme) {
        if (!theme.assets().containsKey(name)) {
            throw new IllegalArgumentException("the theme has no asset '" + name + "'"
                    + Nearest.hint(name, theme.assets().keySet()));
        }
        return name;
    }
}
