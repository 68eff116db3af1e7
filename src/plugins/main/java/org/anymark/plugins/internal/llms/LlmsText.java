package org.anymark.plugins.internal.llms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.NoIndex;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.Urls;

/** Writes {@code llms.txt}, a Markdown index of the site for language models, and if asked each page's markup. */
@PluginInfo(name = "llms-txt", onByDefault = false)
public final class LlmsText implements PagePlugin {
    private static final String FILE = "llms.txt";
    private static final String MARKUP = "llms-txt.markup";

    private boolean withMarkup;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("markdown");
            withMarkup = event.options().flag("markdown", false);
            if (withMarkup) {
                events.registerForEvent(BeforeParsePage.class, page -> page.attach(MARKUP, page.text()));
            }
        });
        events.registerForEvent(BuildFinished.class, this::write);
    }

    private void write(BuildFinished event) {
        Set<Page> pages = event.publishedPages().stream()
                .filter(page -> page.kind() == Page.Kind.CONTENT && !NoIndex.isMarked(page))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (withMarkup) {
            for (Page page : pages) {
                event.addFile(page.path(), page.attachment(MARKUP).orElse(""));
            }
        }
        if (!event.hasFile(FILE)) {
            event.addFile(FILE, index(event.site(), pages));
        }
    }

    /** @param unlisted each page is taken out of this set when it gets its line */
    private String index(Site site, Set<Page> unlisted) {
        StringBuilder text = new StringBuilder("# " + MarkdownText.inline(site.title()) + "\n");
        if (!site.description().isEmpty()) {
            text.append("\n> " + MarkdownText.paragraph(site.description()) + "\n");
        }
        List<NavItem> topPages = site.navigation().stream()
                .filter(item -> item.children().isEmpty())
                .toList();
        addSection(text, "Pages", lines(topPages, site, unlisted));
        for (NavItem item : site.navigation()) {
            addSection(text, item.title(), lines(List.of(item), site, unlisted));
        }
        String rest = unlisted.stream().map(page -> line(page, site)).collect(Collectors.joining());
        addSection(text, "Optional", rest);
        return text.toString();
    }

    private static void addSection(StringBuilder text, String title, String lines) {
        if (!lines.isEmpty()) {
            text.append("\n## " + MarkdownText.inline(title) + "\n\n" + lines);
        }
    }

    private String lines(List<NavItem> items, Site site, Set<Page> unlisted) {
        StringBuilder lines = new StringBuilder();
        for (NavItem item : items) {
            site.page(item.url()).filter(unlisted::remove).ifPresent(page -> lines.append(line(page, site)));
            lines.append(lines(item.children(), site, unlisted));
        }
        return lines.toString();
    }

    private String line(Page page, Site site) {
        String url = withMarkup ? Urls.encodePath(page.path()) : page.url();
        String destination = MarkdownText.destination(site.absoluteUrl(url).orElse(url));
        String line = "- [" + MarkdownText.inline(page.title()) + "](" + destination + ")";
        if (!page.description().isEmpty()) {
            line += ": " + MarkdownText.inline(page.description());
        }
        return line + "\n";
    }
}
