package org.anymark.plugins.internal.print;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.HtmlAnchors;
import org.anymark.site.model.Page;
import org.anymark.site.support.Urls;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** One page, changed so that it can stand among the others. Its DOM lives only while it is written. */
final class Chapter {
    /** The attributes whose value is a list of ids. */
    private static final Set<String> REFERENCES = Set.of(
            "for",
            "form",
            "list",
            "headers",
            "itemref",
            "popovertarget",
            "commandfor",
            "aria-activedescendant",
            "aria-controls",
            "aria-describedby",
            "aria-details",
            "aria-errormessage",
            "aria-flowto",
            "aria-labelledby",
            "aria-owns");

    private static final Set<String> LINKS = Set.of("href", "xlink:href", "usemap");
    private static final Pattern WORD = Pattern.compile("(\\S++)");

    /** An animation in SVG may wait for another, as in {@code begin="first.end"}. */
    private static final Pattern TIMED_BY = Pattern.compile("(?<![^\\s;])([\\w-]++)\\.(?=[a-z])");

    private final Page page;
    private final String language;
    private final Element content;
    private final BookIds ids;
    private final BookLinks links;
    private final RootAddresses addresses;
    private final Set<String> placedIds = new HashSet<>();

    Chapter(KeptPage published, BookIds ids, BookLinks links) {
        this.page = published.page();
        this.language = published.language();
        this.content = HtmlFragments.parse(published.article());
        this.ids = ids;
        this.links = links;
        this.addresses = new RootAddresses(page.url());
    }

    /** @param depth how many sections and pages stand above it in the navigation */
    String html(int depth) {
        content.select("nav.backlinks").remove();
        if (content.selectFirst("h1") == null) {
            content.prependElement("h1").text(page.title());
        }
        for (Element element : content.getAllElements()) {
            addresses.moveToRoot(element);
            rename(element);
            element.attributes().forEach(attribute -> follow(attribute, element));
            ChapterCss.editSheet(element, this::adaptSheet);
        }
        // Of the folded notes that share a name, only one could be open.
        content.select("details").attr("open", "").removeAttr("name");
        content.select("[loading]").removeAttr("loading");
        content.select("input[type=radio][name]")
                .forEach(radio -> radio.attr("name", ids.of(page) + "--" + radio.attr("name")));
        if (depth > 0) {
            content.select("h1, h2, h3, h4, h5, h6").forEach(header -> lower(header, depth));
        }
        return "<article class=\"print-page\" id=\"" + ids.of(page) + "\"" + language + ">" + content.html()
                + "</article>\n";
    }

    /** The header looks as before, and takes its place in the book's outline, which becomes a PDF's bookmarks. */
    private static void lower(Element header, int depth) {
        int level = header.normalName().charAt(1) - '0';
        header.attr("aria-level", String.valueOf(level + depth));
    }

    private void rename(Element element) {
        if (!element.id().isEmpty()) {
            // A page may have an id twice, as when it shows one drawing twice. BookLinks go to the first.
            String id = newId(element.id());
            element.id(placedIds.add(id) ? id : ids.fresh(id));
        }
        if (HtmlAnchors.goesByName(element.normalName()) && element.hasAttr("name")) {
            element.attr("name", newId(element.attr("name")));
        }
    }

    private void follow(Attribute attribute, Element element) {
        String name = attribute.getKey();
        String value = attribute.getValue();
        if (REFERENCES.contains(name)) {
            attribute.setValue(ChapterCss.replaceGroup(WORD, value, this::newId));
        } else if (LINKS.contains(name) && element.is("a, area")) {
            attribute.setValue(newLink(value));
        } else if (LINKS.contains(name)) {
            attribute.setValue(newReference(value));
        } else if (name.equals("begin") || name.equals("end")) {
            attribute.setValue(ChapterCss.replaceGroup(TIMED_BY, value, this::newId));
        } else if (value.contains("url(")) {
            attribute.setValue(ChapterCss.replaceUrls(value, this::newReference));
        }
    }

    private String adaptSheet(String css) {
        String renamed = ChapterCss.replaceIdSelectors(ChapterCss.replaceUrls(css, this::newReference), this::newId);
        return ChapterCss.confine(renamed, ids.of(page));
    }

    private String newLink(String link) {
        if (RootAddresses.pathOf(link).isEmpty()) {
            String fragment =
                    link.substring(Urls.withoutFragment(link).length()).replaceFirst("#", "");
            return "#" + Urls.encodeFragment(links.targetIn(page, fragment));
        }
        return links.targetOf(link).map(id -> "#" + Urls.encodeFragment(id)).orElse(link);
    }

    /** For what uses an element of the page, such as a gradient. */
    private String newReference(String url) {
        if (!url.startsWith("#")) {
            return url;
        }
        return "#" + newId(url.substring(1));
    }

    private String newId(String id) {
        return ids.of(page, id).orElse(id);
    }
}
