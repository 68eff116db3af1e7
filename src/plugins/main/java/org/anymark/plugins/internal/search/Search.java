package org.anymark.plugins.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterPublishPage;
import org.anymark.site.event.BeforeIndexing;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.jspecify.annotations.Nullable;

/** Indexes each page on the thread that published it, and joins the results in reading order at the end. */
@PluginInfo(name = "search", onByDefault = false, after = "components")
public final class Search implements PagePlugin {
    static final String FOLDER = "anymark/search/";

    /** The indexers that no thread is using. There are never more than there are threads. */
    private final Queue<PageIndexer> idleIndexers = new ConcurrentLinkedQueue<>();

    private final Map<String, String> contentByUrl = new ConcurrentHashMap<>();
    private final Map<String, IndexedPage> indexedByUrl = new ConcurrentHashMap<>();

    private @Nullable Trails trails;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly();
            event.addFile(ClientScript.PATH, ClientScript.TEXT);
        });
        // First, to get the content before other plugins change it.
        // Making it again later would slow indexing by a fifth.
        events.registerForEvent(BeforeRenderPage.class, this::offer).first();
        events.registerForEvent(BeforeRenderPage.class, this::takeWhatComponentsPrinted);
        events.registerForEvent(AfterPublishPage.class, this::index);
        events.registerForEvent(BuildFinished.class, event -> finish(event, events));
    }

    private void offer(BeforeRenderPage event) {
        Page page = event.page();
        event.setVariable("search", page.relativeUrl(ClientScript.ADDRESS));
        if (page.kind() == Page.Kind.CONTENT && !isExcluded(page.frontMatter().getOrDefault("search", true))) {
            contentByUrl.put(page.url(), event.content());
        }
    }

    private void takeWhatComponentsPrinted(BeforeRenderPage event) {
        String url = event.page().url();
        if (contentByUrl.getOrDefault(url, "").contains(" data-component=")) {
            contentByUrl.put(url, event.content());
        }
    }

    private void index(AfterPublishPage event) {
        Page page = event.page();
        String content = contentByUrl.remove(page.url());
        if (content != null) {
            PageIndexer indexer = takeIndexer();
            indexedByUrl.put(page.url(), indexer.index(page, content, trailsOf(event.site())));
            idleIndexers.add(indexer);
        }
    }

    /** {@code search: false}, or {@code search: {exclude: true}} as Material for MkDocs spells it. */
    private static boolean isExcluded(Object setting) {
        if (setting instanceof Map<?, ?> keys) {
            return Objects.equals(keys.get("exclude"), true);
        }
        return setting.toString().equals("false");
    }

    private void finish(BuildFinished event, EventDispatcher events) {
        List<IndexedPage> pages = new ArrayList<>();
        for (Page page : event.publishedPages()) {
            IndexedPage indexed = indexedByUrl.remove(page.url());
            if (indexed != null) {
                pages.add(indexed);
            }
        }
        PageIndexer indexer = takeIndexer();
        events.notify(new Indexing(indexer, pages));
        idleIndexers.clear();
        if (!pages.isEmpty() && pages.getLast().ranksLast()) {
            event.addTrustedFile(
                    ClientScript.NAMES_PATH, () -> ClientScript.names().getBytes(UTF_8));
        }
        String language =
                Locale.forLanguageTag(event.site().language().replace('_', '-')).getLanguage();
        IndexFiles.add(pages, language, event::addFile);
    }

    /** Not in NavigationBuilt, where a later plugin may still replace the tree. */
    private synchronized Trails trailsOf(Site site) {
        if (trails == null) {
            trails = new Trails(site.navigation());
        }
        return trails;
    }

    private PageIndexer takeIndexer() {
        return Objects.requireNonNullElseGet(idleIndexers.poll(), PageIndexer::new);
    }

    private record Indexing(PageIndexer indexer, List<IndexedPage> pages) implements BeforeIndexing {
        @Override
        public void addResult(String url, String title, String text, List<String> trail) {
            pages.add(indexer.indexOther(url, title, text, List.copyOf(trail)));
        }
    }
}
