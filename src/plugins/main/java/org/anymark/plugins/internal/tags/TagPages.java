package org.anymark.plugins.internal.tags;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.CodeRanges;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.PagesParsed;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Header;
import org.anymark.site.model.Page;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;
import org.jspecify.annotations.Nullable;

/** Writes a page that lists the pages under each tag, and gives templates each page's tags as links into it. */
@PluginInfo(name = "tags", onByDefault = false)
public final class TagPages implements PagePlugin {
    /** Where a page of the site's own wants the index. The comment is how Material for MkDocs marks it. */
    private static final Pattern MARKER = Pattern.compile("(?m)^(\\[TAGS]|<!-- *material/tags *-->) *$");

    private String indexPath = "tags.md";
    private String anchorPrefix = "";
    private TagIndex index = new TagIndex(Map.of());
    private @Nullable Map<String, String> idsByTag;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readOptions);
        events.registerForEvent(PagesDiscovered.class, this::reserveIndex);
        events.registerForEvent(PagesParsed.class, event -> index = new TagIndex(event.frontMatterByPath()));
        events.registerForEvent(BeforeParsePage.class, this::beforeParsing);
        events.registerForEvent(BeforeRenderPage.class, this::offerTags);
    }

    private void readOptions(BuildStarted event) {
        event.options().allowOnly("page", "anchorPrefix");
        anchorPrefix = event.options().text("anchorPrefix", "");
        indexPath = SitePaths.composed(event.options().text("page", indexPath));
        if (!SitePaths.isPlain(indexPath) || !SitePaths.isPage(indexPath)) {
            throw event.options()
                    .locationOf("page")
                    .failure("wrong-value", "'page' must be a path from the content folder, such as tags.md");
        }
    }

    private void reserveIndex(PagesDiscovered event) {
        if (event.pages().stream().noneMatch(page -> page.path().equals(indexPath))) {
            String title = SourcedTexts.literal(event.theme().word("tags", "Tags"));
            event.addPage(indexPath, "---\nsearch: false\n---\n# " + title + "\n");
        }
        event.parseLast(indexPath);
    }

    private void beforeParsing(BeforeParsePage event) {
        if (TagIndex.hasUnreadableTag(event.frontMatter())) {
            event.warn("'tags' must be a list of texts, such as [Setup, Care]; put a tag that holds a colon in quotes");
        }
        if (!event.page().path().equals(indexPath)) {
            return;
        }
        String markup = "\n" + index.markup(indexPath, anchorPrefix);
        String text = event.text();
        CodeRanges code = event.engine().codeIn(text);
        for (Matcher marker = MARKER.matcher(text); marker.find(); ) {
            if (!code.contains(marker.start())) {
                event.setText(text.substring(0, marker.start()) + markup + text.substring(marker.end()));
                return;
            }
        }
        event.setText(text + "\n" + markup);
    }

    private void offerTags(BeforeRenderPage event) {
        List<String> tags = TagIndex.tagsIn(event.page().frontMatter());
        Optional<Page> indexPage = event.site().page(indexPath);
        if (tags.isEmpty() || indexPage.isEmpty()) {
            return;
        }
        List<Map<String, String>> links = new ArrayList<>();
        for (String tag : tags) {
            String id = idsIn(indexPage.get()).get(tag);
            String fragment = id == null ? "" : "#" + Urls.encodeFragment(id);
            links.add(new TreeMap<>(Map.of(
                    "name", tag, "url", event.page().relativeUrl(indexPage.get().url()) + fragment)));
        }
        event.setVariable("tags", links);
    }

    /** The dialect has given the headers their ids. Of two with one text, the later is the tag's and the other a title. */
    private synchronized Map<String, String> idsIn(Page indexPage) {
        if (idsByTag == null) {
            idsByTag = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (Header header : indexPage.headers()) {
                idsByTag.put(header.text(), header.id());
            }
        }
        return idsByTag;
    }
}
