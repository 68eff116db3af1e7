package org.anymark.importers.internal.original;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.engine.CodeRanges;
import org.anymark.epa.EventDispatcher;
import org.anymark.importers.internal.common.HeaderList;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.HtmlAnchors;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.model.Source;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Replaces <code>{table of contents}</code> by a list of headers and pages, and makes the navigation of those pages. */
@PluginInfo(name = "contents", onByDefault = false)
public final class Contents implements PagePlugin {
    private static final String ATTACHMENT = "contents.";
    private static final int MAX_DEPTH = 20;

    /** Each may list the whole page, so further ones stay text. */
    private static final int MOST_DIRECTIVES = 20;

    private Map<String, String> pathsByName = Map.of();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(PagesDiscovered.class, event -> {
            pathsByName = event.pages().stream()
                    .map(Source::path)
                    .collect(Collectors.toMap(SitePaths::withoutExtension, path -> path, (first, second) -> first));
            event.dependOnFact("pages", pathsByName);
        });
        events.registerForEvent(BeforeParsePage.class, this::takeDirectives);
        events.registerForEvent(NavigationBuilt.class, this::setNavigation);
        events.registerForEvent(BeforeRenderPage.class, this::fillIn);
    }

    /** The other pages' headers are not known yet, so each directive leaves a placeholder. */
    private void takeDirectives(BeforeParsePage event) {
        if (!event.text().contains(Directive.MARKER)) {
            return;
        }
        CodeRanges code = event.engine().codeIn(event.text());
        List<SourcedText> lines = event.markup().lines();
        Set<SourcedText> markers = new HashSet<>();
        int lineStart = 0;
        for (SourcedText line : lines) {
            if (line.text().stripTrailing().equals(Directive.MARKER) && !code.contains(lineStart)) {
                markers.add(line);
            }
            lineStart += line.text().length() + 1;
        }
        List<SourcedText> kept = new ArrayList<>();
        int count = 0;
        for (int next = 0; next < lines.size(); ) {
            SourcedText line = lines.get(next++);
            if (markers.contains(line) && count < MOST_DIRECTIVES) {
                List<SourcedText> below = lines.subList(next, lines.size()).stream()
                        .takeWhile(Contents::isIndentedOrBlank)
                        .toList();
                next += below.size();
                below.forEach(entry -> reportIfMissing(entry, event));
                event.attach(
                        ATTACHMENT + count,
                        below.stream().map(SourcedText::text).collect(Collectors.joining("\n")));
                line = SourcedText.of("\n" + placeholder(count++) + "\n", line.locate(0));
            }
            kept.add(line);
        }
        event.setMarkup(SourcedTexts.join(kept, "\n", event.locate(0)));
    }

    private static boolean isIndentedOrBlank(SourcedText line) {
        return line.text().isEmpty() || Character.isWhitespace(line.text().charAt(0));
    }

    /** A safe build keeps an element's class, and not its data. */
    private static String placeholder(int number) {
        return "<div class=\"contents-" + number + "\"></div>";
    }

    private void reportIfMissing(SourcedText line, BeforeParsePage event) {
        for (Directive.Entry entry : Directive.read(List.of(line.text())).entries()) {
            if (pathOf(entry, event.page()).isEmpty()) {
                event.report(line.locate(SourcedTexts.indentationOf(line.text()))
                        .warning(
                                "missing-page",
                                "the table of contents names '" + entry.name() + "', which is no page"));
            }
        }
    }

    /** A name starts at the page's folder, or else at the content folder. */
    private Optional<String> pathOf(Directive.Entry entry, Source from) {
        return Stream.of(SitePaths.folder(from.path()), "")
                .flatMap(folder -> Stream.ofNullable(pathsByName.get(SitePaths.resolve(folder, entry.name()))))
                .findFirst();
    }

    private static List<Directive> directivesOf(Page page) {
        List<Directive> directives = new ArrayList<>();
        for (Optional<String> lines = page.attachment(ATTACHMENT + 0);
                lines.isPresent();
                lines = page.attachment(ATTACHMENT + directives.size())) {
            directives.add(Directive.read(lines.get().lines().toList()));
        }
        return directives;
    }

    /** The pages that a directive names, each with its title there. */
    private Map<Page, String> pagesOf(Directive directive, Page holder, Site site) {
        Map<Page, String> titles = new LinkedHashMap<>();
        for (Directive.Entry entry : directive.entries()) {
            pathOf(entry, holder)
                    .flatMap(site::page)
                    .ifPresent(
                            page -> titles.putIfAbsent(page, entry.title().isEmpty() ? page.title() : entry.title()));
        }
        return titles;
    }

    /** It starts at the home page. Pages that no directive reaches from there follow. */
    private void setNavigation(NavigationBuilt event) {
        Site site = event.site();
        Page home = site.page(Urls.ROOT)
                .or(() -> site.page("index.html"))
                .flatMap(root -> site.page(root.path()))
                .orElse(null);
        if (home == null
                || directivesOf(home).stream()
                        .allMatch(directive -> directive.entries().isEmpty())) {
            return;
        }
        Set<String> placed = new HashSet<>(Set.of(home.path()));
        List<NavItem> navigation = new ArrayList<>(List.of(new NavItem(home.title(), home.url())));
        navigation.addAll(itemsBelow(home, site, placed, 0));
        for (Page page : site.pages()) {
            if (page.kind() == Page.Kind.CONTENT && placed.add(page.path())) {
                navigation.add(new NavItem(page.title(), page.url(), itemsBelow(page, site, placed, 0)));
            }
        }
        event.setNavigation(navigation);
    }

    private List<NavItem> itemsBelow(Page parent, Site site, Set<String> placed, int depth) {
        List<NavItem> items = new ArrayList<>();
        for (Directive directive : directivesOf(parent)) {
            pagesOf(directive, parent, site).forEach((page, title) -> {
                if (depth < MAX_DEPTH && placed.add(page.path())) {
                    items.add(new NavItem(title, page.url(), itemsBelow(page, site, placed, depth + 1)));
                }
            });
        }
        return items;
    }

    private void fillIn(BeforeRenderPage event) {
        Page page = event.page();
        List<Directive> directives = directivesOf(page);
        for (int number = 0; number < directives.size(); number++) {
            String content = event.content();
            Set<String> idsBelow = HtmlAnchors.in(content.substring(Math.max(0, content.indexOf(placeholder(number)))));
            HeaderList list = new HeaderList(page, directives.get(number).depth());
            list.addOwn(page.headers().stream()
                    .filter(header -> idsBelow.contains(header.id()))
                    .toList());
            pagesOf(directives.get(number), page, event.site()).forEach((listed, title) -> list.addPage(title, listed));
            event.setContent(content.replace(placeholder(number), list.html()));
        }
    }
}
