package org.anymark.importers.internal.mdbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.AnyMark;
import org.anymark.engine.Position;
import org.anymark.engine.Rendering;
import org.anymark.site.importer.Project;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Reads a book's {@code SUMMARY.md}: its parts, separators and chapters, with their numbers. */
final class BookSummary {
    /** Deeper lists would not fit the nesting that a settings file may have. */
    private static final int MAX_DEPTH = 20;

    /** What is left of a link to a chapter when Markdown does not take it for a link. */
    private static final Pattern BROKEN_LINK = Pattern.compile("]\\s?\\(([^()]*\\.md)\\)");

    /**
     * A part, a chapter or a separator.
     *
     * @param link a chapter's path from the source folder, or a web address; empty for a part and for a draft chapter
     */
    record Entry(String title, String link, List<Entry> children, Location location, boolean isSeparator) {
        static Entry of(String title, String link, List<Entry> children, Location location) {
            return new Entry(title, link, children, location, false);
        }

        static Entry separator(Location location) {
            return new Entry("", "", List.of(), location, true);
        }
    }

    private final Rendering rendering;
    private final Location start;
    private final boolean isNumbered;
    private final Project project;
    private final List<Entry> top = new ArrayList<>();

    /** The links that became entries, and the items that were reported for having none. */
    private final Set<Element> accountedFor = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Where the next entry goes: the top level, or the part that is open. */
    private List<Entry> current = top;

    private int numberedChapters;

    private BookSummary(Rendering rendering, Location start, boolean isNumbered, Project project) {
        this.rendering = rendering;
        this.start = start;
        this.isNumbered = isNumbered;
        this.project = project;
    }

    /** @param isNumbered whether the titles of the chapters in lists start with their numbers */
    static List<Entry> read(String text, Location start, boolean isNumbered, Project project) {
        Rendering rendering = AnyMark.setup()
                .dialect("commonmark")
                .linkBuilder(destination -> destination)
                .build()
                .render(text);
        Element body = Jsoup.parse(rendering.html(), Parser.htmlParser().setTrackPosition(true))
                .body();
        BookSummary summary = new BookSummary(rendering, start, isNumbered, project);
        for (Element block : body.children()) {
            boolean isTitle = block.nameIs("h1") && block.previousElementSibling() == null;
            if (!isTitle) {
                summary.readBlock(block);
            }
        }
        summary.reportLostChapters(body);
        return summary.top;
    }

    private void readBlock(Element block) {
        switch (block.normalName()) {
            case "h1" -> {
                current = new ArrayList<>();
                top.add(Entry.of(block.text(), "", current, locationOf(block)));
            }
            case "hr" -> current.add(Entry.separator(locationOf(block)));
            case "ul", "ol" -> numberedChapters = readList(block, "", numberedChapters, current);
            case "p" -> block.select("a").forEach(this::readUnnumberedChapter);
            default -> {}
        }
    }

    private void readUnnumberedChapter(Element link) {
        boolean followsChapters = numberedChapters > 0 && current.stream().anyMatch(entry -> !entry.isSeparator());
        if (followsChapters) {
            leavePart();
        }
        current.add(Entry.of(link.text(), targetOf(link), List.of(), locationOf(link)));
    }

    /** The chapters at the end of a book are in no part, and neither is the separator in front of them. */
    private void leavePart() {
        int last = current.size() - 1;
        if (current.get(last).isSeparator()) {
            Entry separator = current.remove(last);
            top.add(separator);
        }
        current = top;
    }

    /**
     * Returns the number of the list's last chapter.
     *
     * @param parentNumber such as "2.1.", or empty at the top level
     * @param before how many chapters the same level has in earlier lists
     */
    private int readList(Element list, String parentNumber, int before, List<Entry> entries) {
        long depth = parentNumber.chars().filter(c -> c == '.').count();
        if (depth == MAX_DEPTH) {
            project.warn(
                    locationOf(list), "limit", "chapters nest more than " + MAX_DEPTH + " deep, so these are left out");
            accountedFor.addAll(list.getAllElements());
            return before;
        }
        int count = before;
        for (Element item : list.children()) {
            count++;
            entries.add(readItem(item, parentNumber + count + "."));
        }
        return count;
    }

    private Entry readItem(Element item, String number) {
        List<Entry> children = new ArrayList<>();
        List<Element> links = new ArrayList<>();
        for (Element child : item.children()) {
            if (child.nameIs("ul") || child.nameIs("ol")) {
                readList(child, number, children.size(), children);
            } else {
                links.addAll(child.select("a"));
            }
        }
        String prefix = isNumbered ? number + " " : "";
        if (links.isEmpty()) {
            return Entry.of(prefix + reportUnlinked(item), "", children, locationOf(item));
        }
        Element link = links.get(0);
        return Entry.of(prefix + link.text(), targetOf(link), children, locationOf(link));
    }

    /** Returns the item's text. */
    private String reportUnlinked(Element item) {
        Element paragraph = item.firstElementChild();
        Element holder = paragraph != null && paragraph.nameIs("p") ? paragraph : item;
        String title = holder.nameIs("p") ? holder.text() : holder.ownText();
        accountedFor.add(holder);
        String message = "'" + title + "' is not a link, so it leads nowhere;"
                + " write [Title](file.md), with any space in the name as %20";
        project.warn(locationOf(item), "summary", message);
        return title;
    }

    private String targetOf(Element link) {
        accountedFor.add(link);
        String href = link.attr("href").strip();
        if (href.isEmpty() || Urls.isExternal(href)) {
            return href;
        }
        return SitePaths.resolve("", SitePaths.composed(href.replace("%20", " ").replace('\\', '/')));
    }

    /** Only what the summary names is published, so a chapter that was meant but not understood would vanish. */
    private void reportLostChapters(Element body) {
        for (Element element : body.getAllElements()) {
            if (accountedFor.contains(element)) {
                continue;
            }
            String href = element.attr("href");
            if (element.nameIs("a") && SitePaths.isPage(href) && !Urls.isExternal(href)) {
                reportLost(href, element, "give it an item of its own in a list");
            }
            for (TextNode text : element.textNodes()) {
                Matcher link = BROKEN_LINK.matcher(text.getWholeText());
                if (link.find()) {
                    reportLost(
                            link.group(1),
                            text,
                            "write [Title](file.md), with no link in the title and any space in the name as %20");
                }
            }
        }
    }

    private void reportLost(String path, Node node, String cure) {
        project.warn(locationOf(node), "summary", "'" + path + "' is not read as a chapter here; " + cure);
    }

    private Location locationOf(Node node) {
        Position position = rendering.positionAt(Math.max(0, node.sourceRange().startPos()));
        return new Location(start.file(), position.line(), position.column());
    }
}
