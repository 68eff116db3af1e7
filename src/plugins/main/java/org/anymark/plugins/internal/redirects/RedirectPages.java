package org.anymark.plugins.internal.redirects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.AnchorRedirect;
import org.anymark.site.model.Header;
import org.anymark.site.model.Page;
import org.anymark.site.model.Redirect;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;
import org.anymark.site.support.Urls;

/**
 * Writes a small page at each old address. Its script keeps the reader's fragment, which a refresh would drop. A page with
 * an anchor that has moved gets a script that follows it, and no other page does.
 */
@PluginInfo(name = "redirects")
public final class RedirectPages implements PagePlugin {
    private final Map<String, List<AnchorRedirect>> anchorsByFile = new HashMap<>();
    private final Lazy<String> anchorScript = new Lazy<>(() -> Resources.text(RedirectPages.class, "moved-anchors.js"));

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(NavigationBuilt.class, this::addPages);
        events.registerForEvent(BeforePublishPage.class, this::addScript);
    }

    private void addPages(NavigationBuilt event) {
        for (AnchorRedirect redirect : event.site().anchorRedirects()) {
            anchorsByFile
                    .computeIfAbsent(redirect.file(), file -> new ArrayList<>())
                    .add(redirect);
        }
        for (Redirect redirect : event.site().redirects()) {
            byte[] page = page(redirect, event.site().language()).getBytes(UTF_8);
            event.addTrustedFile(redirect.file(), () -> page);
        }
    }

    private void addScript(BeforePublishPage event) {
        if (anchorsByFile.isEmpty()) {
            return;
        }
        List<AnchorRedirect> moved = withoutLiveAnchors(event);
        if (moved.isEmpty()) {
            return;
        }
        String script = script(moved, "followMovedAnchor();\naddEventListener(\"hashchange\", followMovedAnchor);\n");
        event.addToHead(script);
    }

    /** The redirects from this page. As a page wins over a redirect from its address, so does a header. */
    private List<AnchorRedirect> withoutLiveAnchors(BeforePublishPage event) {
        Page page = event.page();
        Set<String> headers = page.headers().stream().map(Header::id).collect(Collectors.toSet());
        List<AnchorRedirect> moved = new ArrayList<>();
        for (AnchorRedirect redirect :
                anchorsByFile.getOrDefault(LinkTarget.of(page.url(), "").file(), List.of())) {
            if (headers.contains(redirect.anchor())) {
                event.report(redirect.location()
                        .warning(
                                "redirect",
                                "'#" + redirect.anchor() + "' cannot redirect, because " + page.path()
                                        + " still has that header"));
            } else {
                moved.add(redirect);
            }
        }
        return moved;
    }

    /** The anchors stand in an attribute, where a later {@code check --against} can read them too. */
    private String script(List<AnchorRedirect> moved, String statements) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        for (AnchorRedirect redirect : moved) {
            json.add(Escaping.scriptString(redirect.anchor()) + ":" + Escaping.scriptString(redirect.target()));
        }
        return "<script data-moved-anchors=\"" + Escaping.html(json.toString()) + "\">\n{\n" + anchorScript.get()
                + statements + "}\n</script>\n";
    }

    private String scriptOf(Redirect redirect) {
        String leave = "const target = new URL(" + Escaping.scriptString(redirect.target()) + ", location.href);\n"
                + "target.search = target.search || location.search;\ntarget.hash = location.hash || target.hash;\n"
                + "location.replace(target);\n";
        List<AnchorRedirect> moved = anchorsByFile.get(redirect.file());
        if (moved == null) {
            return "<script>\n" + leave + "</script>\n";
        }
        return script(moved, "if (!followMovedAnchor()) {\n" + leave + "}\n");
    }

    private String page(Redirect redirect, String language) {
        String target = Escaping.html(redirect.target());
        String canonical = redirect.canonical().isEmpty()
                ? ""
                : "<link rel=\"canonical\" href=\"" + Escaping.html(Urls.withoutFragment(redirect.canonical()))
                        + "\">\n";
        return "<!doctype html>\n<html lang=\"" + language + "\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<title>" + target + "</title>\n<meta name=\"robots\" content=\"noindex\">\n" + canonical
                + scriptOf(redirect)
                + "<noscript><meta http-equiv=\"refresh\" content=\"0; url=" + target + "\"></noscript>\n"
                + "</head>\n<body>\n<p>→ <a href=\"" + target + "\">" + target + "</a></p>\n</body>\n</html>\n";
    }
}
