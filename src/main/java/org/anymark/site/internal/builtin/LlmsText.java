package org.anymark.site.internal.builtin;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.internal.text.Urls;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;

/** Writes {@code llms.txt}, a Markdown index of the site for language models, and if asked each page's markup. */
final class LlmsText extends ParallelPlugin {
    private static final String FILE = "llms.txt";

    private final Map<String, String> markup = new ConcurrentHashMap<>();
    private boolean withMarkup;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("markdown");
            withMarkup = event.options().flag("markdown", false);
            if (withMarkup) {
                events.registerForEvent(
                        BeforeParsePage.class, page -> markup.put(page.page().path(), page.text()));
            }
        });
        events.registerForEvent(BuildFinished.class, this::write);
    }

    private void write(BuildFinished event) {
        Site site = event.site();
        Set<Page> unwritten = event.publishedPages().stream()
                .filter(page -> page.kind() == Page.Kind.CONTENT)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Page page : withMarkup ? unwritten : Set.<Page>of()) {
            event.addFile(page.path(), markup.getOrDefault(page.path(), ""));
        }
        StringBuilder text = new StringBuilder("# " + escape(site.title()) + "\n");
        text.append(site.description().isEmpty() ? "" : "\n> " + escape(site.description()) + "\n");
        section(
                text,
                "Pages",
                lines(
                        site.navigation().stream()
                                .filter(item -> item.children().isEmpty())
                                .toList(),
                        site,
                        unwritten));
        for (NavItem item : site.navigation()) {
            section(text, item.title(), lines(List.of(item), site, unwritten));
        }
        section(
                text,
                "Optional",
                unwritten.stream().map(page -> line(page, site)).collect(Collectors.joining()));
        if (!event.hasFile(FILE)) {
            event.addFile(FILE, text.toString());
        }
    }

    private static void section(StringBuilder text, String title, String lines) {
        text.append(lines.isEmpty() ? "" : "\n## " + escape(title) + "\n\n" + lines);
    }

    private String lines(List<NavItem> items, Site site, Set<Page> unwritten) {
        StringBuilder lines = new StringBuilder();
        for (NavItem item : items) {
            site.page(item.url()).filter(unwritten::remove).ifPresent(page -> lines.append(line(page, site)));
            lines.append(lines(item.children(), site, unwritten));
        }
        return lines.toString();
    }

    private String line(Page page, Site site) {
        String url = withMarkup ? Urls.encodePath(page.path()) : page.url();
        return "- [" + escape(page.title()) + "](" + site.absoluteUrl(url).orElse(url) + ")"
                + (page.description().isEmpty() ? "" : ": " + escape(page.description())) + "\n";
    }

    private static String escape(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("[\\\\\\[\\]<*`]", "\\\\$0");
    }
}
