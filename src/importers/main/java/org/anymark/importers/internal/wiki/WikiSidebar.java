package org.anymark.importers.internal.wiki;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anymark.engine.Position;
import org.anymark.engine.Rendering;
import org.anymark.importers.internal.common.GitHubMarkdown;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads the navigation from a wiki's {@code _Sidebar.md}: its links, under its headers and as its lists nest them. */
final class WikiSidebar {
    private final Path file;
    private final WikiLinks links;
    private final NavigationBuilt event;
    private final Rendering rendering;
    private boolean hasReportedText;
    private final Set<String> listed = new HashSet<>();

    WikiSidebar(Path file, WikiLinks links, NavigationBuilt event) {
        this.file = file;
        this.links = links;
        this.event = event;
        SourcedText markup = links.rewrite(
                SourcedText.of(event.readText(file), Location.startOf(file)), GitHubMarkdown.engine(), "");
        this.rendering = GitHubMarkdown.render(markup.text(), markup.locate(0));
    }

    /** The pages that the sidebar leaves out follow in a section of their own, since GitHub lists them too. */
    List<NavItem> navigation() {
        List<NavItem> top =
                sectionsIn(Jsoup.parse(rendering.html(), Parser.htmlParser().setTrackPosition(true))
                        .body());

        List<NavItem> others = event.site().pages().stream()
                .filter(page -> page.kind() == Page.Kind.CONTENT && !listed.contains(page.path()))
                .map(page -> new NavItem(page.title(), page.url()))
                .toList();
        if (!others.isEmpty()) {
            top.add(new NavItem(event.theme().word("printOtherPages", "Other pages"), "", others));
        }
        return top;
    }

    private List<NavItem> sectionsIn(Element parent) {
        List<NavItem> top = new ArrayList<>();
        Element header = null;
        List<NavItem> section = new ArrayList<>();
        for (Element block : parent.children()) {
            if (isHeader(block)) {
                top.addAll(header == null ? section : entriesFor(header, section));
                header = block;
                section = new ArrayList<>();
            } else {
                section.addAll(itemsIn(block));
            }
        }
        top.addAll(header == null ? section : entriesFor(header, section));
        return top;
    }

    /** A line of text right above a list, often a bold one, serves as its header too. */
    private static boolean isHeader(Element block) {
        Element next = block.nextElementSibling();
        boolean labelsList = block.is("p:not(:has(a[href]))") && block.hasText() && next != null && next.is("ul, ol");
        return labelsList || block.is("h1, h2, h3, h4, h5, h6, summary");
    }

    private List<NavItem> itemsIn(Element block) {
        if (block.is("details")) {
            return sectionsIn(block);
        }
        List<NavItem> items = new ArrayList<>();
        if (!block.is("ul, ol")) {
            block.select("a[href]").forEach(link -> items.add(itemFor(link, List.of())));
            reportTextBesideLinks(block);
            return items;
        }
        for (Element item : block.children()) {
            List<NavItem> children = new ArrayList<>();
            for (Element sublist : item.select("> ul, > ol")) {
                children.addAll(itemsIn(sublist));
                sublist.remove();
            }
            items.addAll(entriesFor(item, children));
        }
        return items;
    }

    /** The entry for a header or an item of a list. Text beside several links, as in "Javadoc: 1.x, 2.x", is their label. */
    private List<NavItem> entriesFor(Element element, List<NavItem> below) {
        List<Element> ownLinks = element.select("a[href]");
        String text = textBesideLinks(element);
        boolean goesByText = ownLinks.isEmpty() || (ownLinks.size() > 1 && !text.isEmpty());
        List<NavItem> children = new ArrayList<>(below);
        ownLinks.stream().skip(goesByText ? 0 : 1).forEach(link -> children.add(itemFor(link, List.of())));
        if (goesByText) {
            return text.isEmpty() ? children : List.of(new NavItem(text, "", children));
        }
        reportTextBesideLinks(element);
        return List.of(itemFor(ownLinks.getFirst(), children));
    }

    private NavItem itemFor(Element link, List<NavItem> children) {
        String label = link.hasText() ? link.text() : link.select("img").attr("alt");
        return new NavItem(label.isBlank() ? link.attr("href") : label, urlOf(link), children);
    }

    /** Empty if there are only signs, such as the bars between links. */
    private static String textBesideLinks(Element element) {
        Element copy = element.clone();
        copy.select("a[href]").remove();
        String text = copy.text().replaceFirst("[ ,:|]++$", "");
        return !element.is("a[href]") && text.codePoints().anyMatch(Character::isLetter) ? text : "";
    }

    private void reportTextBesideLinks(Element element) {
        if (!hasReportedText && !textBesideLinks(element).isEmpty()) {
            hasReportedText = true;
            warn(
                    element,
                    "unsupported",
                    "text beside the sidebar's links is not supported: here and further on, the navigation lacks it");
        }
    }

    private String urlOf(Element link) {
        String address = link.attr("href");
        if (Urls.isExternal(address)) {
            return address.matches("(?i)(https?:|mailto:|//).*") ? address : "";
        }
        String name = Urls.withoutFragment(address);
        Page page = links.pathOf(name).flatMap(event.site()::page).orElse(null);
        if (page == null) {
            warn(link, "missing-page", "the sidebar leads to '" + Urls.decode(name) + "', which is no page");
            return "";
        }
        listed.add(page.path());
        String fragment = address.substring(name.length());
        if (fragment.length() > 1 && !hasAnchor(page, Urls.decode(fragment.substring(1)))) {
            warn(link, "missing-anchor", page.path() + " has no anchor '" + Urls.decode(fragment) + "'");
        }
        return page.url() + fragment;
    }

    private static boolean hasAnchor(Page page, String id) {
        return page.headers().stream().anyMatch(header -> header.id().equals(id))
                || Jsoup.parse(page.content()).select("[id], a[name]").stream()
                        .anyMatch(target ->
                                target.id().equals(id) || target.attr("name").equals(id));
    }

    private void warn(Element element, String code, String message) {
        Position position =
                rendering.positionAt(Math.max(0, element.sourceRange().startPos()));
        event.report(new Location(file, position.line(), position.column()).warning(code, message));
    }
}
