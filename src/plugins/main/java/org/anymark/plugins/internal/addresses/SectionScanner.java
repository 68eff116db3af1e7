package org.anymark.plugins.internal.addresses;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.Selector;

/** Tells a page's content from its theme, and cuts it at the headers that have an anchor. */
final class SectionScanner implements NodeFilter {
    /** Where generators put the content, the narrowest first. One counts if the page has just one such element. */
    private static final List<Evaluator> CONTENT = Stream.of(
                    ".theme-doc-markdown", "main .vp-doc", "article", "main", "[role=main]", "#content")
            .map(Selector::evaluatorOf)
            .toList();

    private static final Set<String> NEVER_CONTENT = Set.of("nav", "dialog", "template", "button", "svg");
    private static final Set<String> FRAME_ROLES = Set.of("navigation", "dialog", "search", "banner", "contentinfo");
    /** Headers that MkDocs Material and GitHub's footnotes add within the content. */
    private static final Set<String> ADDED_IDS = Set.of("__comments", "__source", "__skip", "footnote-label");

    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final Element content;
    private final List<Section> sections = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private String anchor = "";
    private String heading = "";
    private String title = "";

    private SectionScanner(Element content) {
        this.content = content;
    }

    static SectionScanner scan(Document document) {
        SectionScanner scanner = new SectionScanner(contentOf(document.body()));
        scanner.content.filter(scanner);
        scanner.endSection();
        return scanner;
    }

    String title() {
        return title;
    }

    List<Section> sections() {
        return List.copyOf(sections);
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            text.append(words.getWholeText());
        } else if (node instanceof Element element && depth > 0) {
            if (isTheme(element)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            if (element.isBlock()) {
                text.append(' ');
            }
            if (isHeader(element)) {
                readHeader(element);
                return FilterResult.SKIP_ENTIRELY;
            }
        }
        return FilterResult.CONTINUE;
    }

    private static Element contentOf(Element body) {
        for (Evaluator candidate : CONTENT) {
            Elements found = body.select(candidate);
            // A lone article may be a card or a teaser, beside content that is not in it.
            if (found.size() == 1 && holdsTitle(found.get(0), body)) {
                return found.get(0);
            }
        }
        return body;
    }

    private static boolean holdsTitle(Element candidate, Element body) {
        if (!candidate.nameIs("article") || !candidate.getElementsByTag("h1").isEmpty()) {
            return true;
        }
        Element main = candidate.closest("main");
        return (main == null ? body : main).getElementsByTag("h1").isEmpty();
    }

    private boolean isTheme(Element element) {
        if (NEVER_CONTENT.contains(element.normalName())
                || FRAME_ROLES.contains(element.attr("role"))
                || ADDED_IDS.contains(element.id())) {
            return true;
        }
        // Within an article these hold its title and its notes.
        return switch (element.normalName()) {
            case "aside", "footer" -> !content.nameIs("article") && element.closest("article") == null;
            case "header" -> content.nameIs("body") && element.closest("article, section") == null;
            default -> false;
        };
    }

    private static boolean isHeader(Element element) {
        String name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1));
    }

    private void readHeader(Element header) {
        String words = NO_WORD.matcher(header.text()).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        if (title.isEmpty()) {
            title = words;
        }
        String id = anchorOf(header);
        if (!id.isEmpty()) {
            endSection();
            anchor = id;
            heading = words;
        }
    }

    /** Generators put the id on the header, on a link inside or around it, or on the section that it opens. */
    private String anchorOf(Element header) {
        if (!header.id().isEmpty()) {
            return header.id();
        }
        for (Element child : header.children()) {
            if (!child.id().isEmpty()) {
                return child.id();
            }
            if (child.nameIs("a") && child.hasAttr("name")) {
                return child.attr("name");
            }
        }
        Element parent = header.parent();
        if (parent == null || parent.equals(content)) {
            return "";
        }
        boolean opensSection = (parent.nameIs("section") || parent.hasClass("section")) && linksTo(header, parent.id());
        return parent.nameIs("a") || opensSection ? parent.id() : "";
    }

    private static boolean linksTo(Element header, String id) {
        return header.children().stream().anyMatch(link -> link.attr("href").equals("#" + id));
    }

    private void endSection() {
        WordTriples phrases = WordTriples.of(text);
        if (!anchor.isEmpty() || phrases.size() > 0) {
            sections.add(new Section(anchor, heading, phrases));
        }
        text.setLength(0);
    }
}
