package org.anymark.plugins.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.JoinedScript;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.ContentHash;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/**
 * Tells the template which of highlight.js, KaTeX and Mermaid a page needs. The first page to need a file adds it, so
 * the preview can show that page without the rest of the site.
 */
@PluginInfo(name = "libraries", onByDefault = false, after = "components")
public final class Libraries implements PagePlugin {
    private static final String FOLDER = "anymark/";
    private static final Pattern FONT = Pattern.compile("fonts/[\\w-]+\\.woff2");
    /** Fallbacks that no current browser asks for, and that are not shipped. */
    private static final Pattern OLD_FONT =
            Pattern.compile(",url\\(fonts/[\\w-]+\\.(woff|ttf)\\) format\\(\"\\w+\"\\)");

    private final Highlighter highlighter = new Highlighter();
    private final WebJar katex = new WebJar("org.webjars.npm", "katex");
    private final WebJar mermaid = new WebJar("org.webjars.npm", "mermaid");
    private final Lazy<String> katexStyle =
            new Lazy<>(() -> OLD_FONT.matcher(katex.text("dist/katex.min.css")).replaceAll(""));
    /** The default theme draws with this. It follows Mermaid in one file, since a template knows one address. */
    private final Lazy<String> diagramsScript =
            new Lazy<>(() -> JoinedScript.of(Libraries.class, List.of("palette.js", "labels.js", "diagrams.js")));

    private final Set<String> added = new HashSet<>();
    private boolean withHighlight = true;
    private boolean withKatex = true;
    private boolean withMermaid = true;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("highlight", "katex", "mermaid");
            event.shareFiles();
            withHighlight = event.options().flag("highlight", true);
            withKatex = event.options().flag("katex", true);
            withMermaid = event.options().flag("mermaid", true);
        });
        events.registerForEvent(BeforeRenderPage.class, this::offer);
    }

    private void offer(BeforeRenderPage event) {
        RichContent content = RichContent.of(event.content());
        if (withHighlight) {
            offerHighlight(event, content.languages());
        }
        if (withKatex && content.hasMath()) {
            offerKatex(event);
        }
        if (withMermaid && content.hasDiagrams()) {
            offerMermaid(event);
        }
    }

    private void offerHighlight(BeforeRenderPage event, Set<String> names) {
        Map<String, String> languages = new LinkedHashMap<>();
        Set<String> grammars = new LinkedHashSet<>();
        for (String name : names) {
            for (String grammar : highlighter.grammarsFor(name)) {
                languages.putIfAbsent(name, grammar);
                grammars.add(grammar);
            }
        }
        if (grammars.isEmpty()) {
            return;
        }
        add(event, "highlight/LICENSE.txt", () -> licence("highlightjs"));
        String query = "?v=" + highlighter.version();
        List<String> scripts = new ArrayList<>();
        scripts.add(add(event, "highlight/core.js", highlighter::core) + query);
        for (String grammar : grammars) {
            scripts.add(add(event, "highlight/" + grammar + ".js", () -> highlighter.grammar(grammar)) + query);
        }
        event.setVariable("highlight", Map.of("scripts", List.copyOf(scripts), "languages", languages));
    }

    private void offerKatex(BeforeRenderPage event) {
        if (!isAdded("katex/katex.js")) {
            add(event, "katex/LICENSE.txt", () -> licence("katex"));
            FONT.matcher(katexStyle.get())
                    .results()
                    .forEach(font -> add(event, "katex/" + font.group(), () -> katex.bytes("dist/" + font.group())));
        }
        String style = add(event, "katex/katex.css", () -> katexStyle.get().getBytes(UTF_8));
        String script = add(event, "katex/katex.js", this::katexScript);
        String query = "?v=" + katex.version();
        event.setVariable("katex", Map.of("style", style + query, "script", script + query));
    }

    /** KaTeX with its extension for chemistry. */
    private byte[] katexScript() {
        String scripts = katex.text("dist/katex.min.js") + "\n;" + katex.text("dist/contrib/mhchem.min.js");
        // The id of a header "Exports" is a global variable in a browser, which KaTeX would take for a module system.
        // The parameters hide it.
        return ("((exports,module,define)=>{" + scripts + "\n})();\n").getBytes(UTF_8);
    }

    private void offerMermaid(BeforeRenderPage event) {
        add(event, "mermaid/LICENSE.txt", () -> licence("mermaid"));
        String script = add(event, "mermaid/mermaid.js", this::mermaidScript);
        String query = "?v=" + ContentHash.of(mermaid.version() + diagramsScript.get());
        event.setVariable("mermaid", Map.of("script", script + query));
    }

    private byte[] mermaidScript() {
        return (mermaid.text("dist/mermaid.min.js") + "\n;" + diagramsScript.get()).getBytes(UTF_8);
    }

    /** A WebJar lacks the notices of what is inside its library, such as fonts, so the project keeps the whole text. */
    private static byte[] licence(String library) {
        return Resources.bytes(Libraries.class, "/META-INF/anymark-licenses/" + library + ".txt");
    }

    private synchronized boolean isAdded(String path) {
        return added.contains(path);
    }

    /** Returns the link from the event's page to the file. That is right only once the file is known to be shared. */
    private synchronized String add(BeforeRenderPage event, String path, Supplier<byte[]> content) {
        if (added.add(path)) {
            event.addFile(FOLDER + path, content);
        }
        return event.page().relativeUrl(FOLDER + path);
    }
}
