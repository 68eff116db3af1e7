package org.anymark.plugins.internal.print;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.anymark.site.support.SitePaths;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The style sheets and scripts of the book: every file that one of its pages loads, once and in the pages' order. So it
 * looks like the site in any theme, and has the libraries that its code, math and diagrams need.
 */
final class BookFrame {
    /** They would fold the notes on code away, add links that are relative to a page, and serve the header, which is gone. */
    private static final Pattern UNWANTED =
            Pattern.compile("anymark/(annotations|example-links|languages|versions)\\.js");

    /** The default theme's list of the languages to highlight. */
    private static final String LANGUAGES = "data-languages";

    /** A link in a chain, into which the tags of a further page are put after those that precede them there. */
    private static final class Entry {
        final Element tag;
        final boolean isInHead;

        @Nullable
        Entry next;

        Entry(Element tag, boolean isInHead) {
            this.tag = tag;
            this.isInHead = isInHead;
        }
    }

    private final Entry start = new Entry(new Element("template"), true);
    private final Map<String, Entry> entriesByKey = new HashMap<>();
    private String htmlTag = "<html>";
    private String logo = "";

    BookFrame(Collection<KeptPage> pages) {
        // Code that is written into a page may suit only that page, so it is taken from the most ordinary one.
        Comparator<KeptPage> ordinaryFirst = Comparator.comparing(
                        (KeptPage published) -> published.page().frontMatter().containsKey("template"))
                .thenComparingInt(published ->
                        published.page().url().replaceAll("^\\./|[^/]", "").length());
        pages.stream().min(ordinaryFirst).ifPresent(model -> add(model, true));
        Set<List<Object>> seen = new HashSet<>();
        for (KeptPage published : pages) {
            if (seen.add(List.of(SitePaths.folder(published.page().url()), published.frame()))) {
                add(published, false);
            }
        }
    }

    /** The start tag, with the language and the direction. */
    String htmlTag() {
        return htmlTag;
    }

    /** An {@code img} tag, or an empty string. */
    String logo() {
        return logo;
    }

    String head() {
        return tags(true);
    }

    String endOfBody() {
        return tags(false);
    }

    private void add(KeptPage published, boolean isModel) {
        RootAddresses addresses = new RootAddresses(published.page().url());
        Entry previous = start;
        for (FrameTag found : published.frame()) {
            Element tag = HtmlFragments.parse(found.html()).firstElementChild();
            if (tag == null) {
                htmlTag = isModel ? found.html() : htmlTag;
                continue;
            }
            addresses.moveToRoot(tag);
            moveDataToRoot(tag, addresses);
            String file = tag.attr("src") + tag.attr("href");
            if (tag.nameIs("img")) {
                logo = isModel ? tag.outerHtml() : logo;
            } else if (!UNWANTED.matcher(file).find() && (isModel || !file.isEmpty())) {
                previous = insert(file.isEmpty() ? found.html() : file, new Entry(tag, found.isInHead()), previous);
            }
        }
    }

    private Entry insert(String key, Entry entry, Entry previous) {
        Entry known = entriesByKey.putIfAbsent(key, entry);
        if (known != null) {
            mergeData(entry.tag, known.tag);
            return known;
        }
        entry.next = previous.next;
        previous.next = entry;
        return entry;
    }

    /** A script's tag may tell it where further files are. */
    private static void moveDataToRoot(Element tag, RootAddresses addresses) {
        for (Attribute attribute : tag.attributes()) {
            if (attribute.getKey().startsWith("data-") && attribute.getValue().startsWith("../")) {
                attribute.setValue(addresses.fromRoot(attribute.getValue()));
            }
        }
    }

    /** A script's tag tells it what one page needs, and the book needs what any page does. */
    private static void mergeData(Element from, Element into) {
        for (Attribute attribute : from.attributes()) {
            if (!into.hasAttr(attribute.getKey())) {
                into.attr(attribute.getKey(), attribute.getValue());
            }
        }
        if (from.hasAttr(LANGUAGES)) {
            String both = into.attr(LANGUAGES) + " " + from.attr(LANGUAGES);
            into.attr(
                    LANGUAGES,
                    String.join(" ", new TreeSet<>(List.of(both.strip().split(" +", -1)))));
        }
    }

    private String tags(boolean isInHead) {
        StringBuilder html = new StringBuilder();
        for (Entry entry = start.next; entry != null; entry = entry.next) {
            if (entry.isInHead == isInHead) {
                html.append(entry.tag.outerHtml()).append('\n');
            }
        }
        return html.toString();
    }
}
