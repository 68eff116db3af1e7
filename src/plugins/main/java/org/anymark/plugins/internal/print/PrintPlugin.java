package org.anymark.plugins.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterPublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.model.SiteTheme;

/**
 * Writes the whole manual as one page. It keeps the text of each page as that was published, so whatever the theme and
 * other plugins did to it is there. The texts are joined only when the file is asked for, which spares the preview.
 */
@PluginInfo(name = "print", onByDefault = false)
public final class PrintPlugin implements PagePlugin {
    private static final String USUAL_FILE = "print.html";

    private final String file;
    private final Map<String, String> contentByUrl = new ConcurrentHashMap<>();
    private final Map<String, KeptPage> publishedByUrl = new ConcurrentHashMap<>();

    /** Most pages load the same files, and share one list of them. */
    private final Map<List<FrameTag>, List<FrameTag>> frames = new ConcurrentHashMap<>();

    /** Writes {@code print.html}, and has the pages link to it. */
    public PrintPlugin() {
        this(USUAL_FILE);
    }

    /** @param file a name in the output's root */
    public PrintPlugin(String file) {
        this.file = file;
    }

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly();
            // Registered this late, they run after those of the other plugins, wherever the settings list this one.
            events.registerForEvent(BeforeRenderPage.class, this::beforeRendering);
            events.registerForEvent(AfterPublishPage.class, this::keep);
            events.registerForEvent(BuildFinished.class, this::write);
        });
    }

    private void beforeRendering(BeforeRenderPage event) {
        if (event.page().kind() == Page.Kind.GENERATED) {
            return;
        }
        contentByUrl.put(event.page().url(), event.content());
        boolean isTaken =
                event.site().page(file).filter(own -> own.url().equals(file)).isPresent();
        if (file.equals(USUAL_FILE) && !isTaken && event.page().kind() != Page.Kind.NOT_FOUND) {
            event.setVariable("print", event.page().relativeUrl(USUAL_FILE));
        }
    }

    private void keep(AfterPublishPage event) {
        Page page = event.page();
        String content = contentByUrl.remove(page.url());
        if (content != null && page.kind() != Page.Kind.NOT_FOUND) {
            PublishedHtml html = new PublishedHtml(event.html());
            List<FrameTag> frame = frames.computeIfAbsent(html.frame(), first -> first);
            publishedByUrl.put(
                    page.url(), new KeptPage(page, html.articleAround(content), html.languageOfArticle(), frame));
        }
    }

    private void write(BuildFinished event) {
        if (event.hasFile(file)) {
            event.note("the site has a " + file + " of its own, so the whole manual is not written there");
            return;
        }
        Site site = event.site();
        SiteTheme theme = event.theme();
        event.addTrustedFile(
                file, () -> new Book(site, theme, publishedByUrl).html().getBytes(UTF_8));
    }
}
