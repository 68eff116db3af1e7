package org.anymark.core.internal.pipeline.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.html.PlainText;
import org.anymark.engine.Position;
import org.anymark.engine.Warning;
import org.anymark.site.model.Header;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;
import org.anymark.site.support.Urls;
import org.jspecify.annotations.Nullable;

/** Finds the links, ids and headers in rendered HTML, so that markup, raw HTML and plugins' additions are all alike. */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
public final class ContentScanner {
    private static final String TOC = "<div data-toc=\"\"></div>";

    /** The end of the label of a link that keeps its own text. */
    private static final int NO_LABEL = 0;

    /** Leads from an offset in the HTML back to a place in the text that was parsed. */
    interface Locator {
        Slot locate(Slot slot, int tagStart);

        Position positionOf(int tagStart);
    }

    private final String html;
    private final Tags tags;
    private final Locator locator;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Header> headers = new ArrayList<>();
    private final Map<String, String> headerMarkup = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    /** The values of {@code <a name>}, which a fragment can lead to, and which may repeat an id. */
    private final Set<String> anchorNames = new HashSet<>();

    private final List<Warning> warnings;
    private Optional<Header> firstHeader = Optional.empty();
    private @Nullable Header openHeader;
    private int headerTagStart;
    private int headerContentStart;
    private boolean headerHasMarkup;
    private boolean hasSeenHeader;

    private ContentScanner(String html, Locator locator, List<Warning> warnings) {
        this.html = html;
        this.tags = new Tags(html);
        this.locator = locator;
        this.warnings = new ArrayList<>(warnings);
    }

    /** Reads an HTML file that is published as it is. */
    public static Content scanFile(String html) {
        return scan(html, Locators.byCountingLines(html), List.of());
    }

    static Content scan(String html, Locator locator, List<Warning> warnings) {
        ContentScanner scanner = new ContentScanner(html, locator, warnings);
        UnbalancedTags strays =
                new UnbalancedTags(scanner.tags, (offset, message) -> scanner.warn(offset, "broken-html", message));
        AccidentalTags swallowed = new AccidentalTags(html, scanner.tags);
        while (scanner.tags.next()) {
            scanner.readTag();
            strays.read();
            swallowed.read();
        }
        strays.finish(html);
        swallowed.finish((offset, message) -> scanner.warn(offset, "unknown-tag", message));
        scanner.ids.addAll(scanner.anchorNames);
        return new Content(
                html,
                scanner.slots,
                scanner.headers,
                scanner.headerMarkup,
                scanner.ids,
                scanner.firstHeader,
                scanner.warnings);
    }

    private void readTag() {
        if (tags.headerLevel() > 0) {
            readHeaderTag();
        } else {
            headerHasMarkup = true;
        }
        if (tags.isEndTag() || tags.attributeCount() == 0) {
            return;
        }
        readIds();
        if (tags.is("a") && tags.find("data-cross-link") >= 0) {
            readCrossLink();
        } else if (html.startsWith(TOC, tags.start())) {
            add(Slot.Kind.TOC, tags.start(), tags.start() + TOC.length(), "", NO_LABEL);
        } else {
            for (int i = 0; i < tags.attributeCount(); i++) {
                readAttribute(i);
            }
        }
    }

    /** As in a browser, any header's start or end tag ends the header that is open. */
    private void readHeaderTag() {
        closeHeader();
        openHeader = null;
        if (!tags.isEndTag()) {
            openHeader = new Header(tags.headerLevel(), tags.value("id"), "");
        }
        headerTagStart = tags.start();
        headerContentStart = tags.end();
        headerHasMarkup = tags.attributeCount() > 1;
    }

    /** A label that the engine made up is plain text, and gives way to the target's title later. */
    private void readCrossLink() {
        int labelEnd = NO_LABEL;
        if (tags.find("data-auto-label") >= 0) {
            int nextTag = html.indexOf('<', tags.end());
            if (html.startsWith("</a>", nextTag)) {
                labelEnd = nextTag;
            }
        }
        add(Slot.Kind.CROSS_LINK, tags.start(), tags.end(), tags.value("data-cross-link"), labelEnd);
    }

    private void readIds() {
        String id = tags.value("id");
        if (!id.isEmpty() && !ids.add(id)) {
            warn(
                    tags.start(),
                    "duplicate-id",
                    "the id '" + id + "' is used twice on this page, so links reach only the first");
        }
        if (tags.is("a") && tags.find("name") >= 0) {
            anchorNames.add(tags.value("name"));
        }
    }

    private void warn(int offset, String code, String message) {
        Position position = locator.positionOf(offset);
        warnings.add(new Warning(position.line(), position.column(), code, message));
    }

    private void readAttribute(int attribute) {
        int start = tags.valueStart(attribute);
        int end = tags.valueEnd(attribute);
        if (tags.attributeIs(attribute, "href") && !tags.is("base")) {
            readHref(start, end);
        } else if (embedsFile(attribute)) {
            addUrl(Slot.Kind.EMBED, start, end, NO_LABEL);
        } else if (tags.attributeIs(attribute, "srcset")) {
            readSourceSet(start, end);
        }
    }

    private boolean embedsFile(int attribute) {
        return tags.attributeIs(attribute, "src")
                || tags.attributeIs(attribute, "poster")
                || (tags.attributeIs(attribute, "data") && tags.is("object"));
    }

    /** A link with no text takes the title of its target. */
    private void readHref(int start, int end) {
        if (tags.is("a") && html.startsWith("</a>", tags.end())) {
            addUrl(Slot.Kind.LINK, start, end, tags.end());
        } else if (tags.is("a") || tags.is("area")) {
            addUrl(Slot.Kind.LINK, start, end, NO_LABEL);
        } else {
            addUrl(Slot.Kind.EMBED, start, end, NO_LABEL);
        }
    }

    /** Reads a list such as {@code a.png 1x, b.png 2x}. A URL may hold commas, but one at its end is the list's. */
    private void readSourceSet(int from, int to) {
        int at = from;
        while (at < to) {
            int start = at;
            while (at < to && html.charAt(at) > ' ') {
                at++;
            }
            if (at > start && html.charAt(at - 1) == ',') {
                addUrl(Slot.Kind.EMBED, start, at - 1, NO_LABEL);
            } else if (at > start) {
                addUrl(Slot.Kind.EMBED, start, at, NO_LABEL);
                while (at < to && html.charAt(at) != ',') {
                    at++;
                }
            }
            at++;
        }
    }

    private void addUrl(Slot.Kind kind, int start, int end, int labelEnd) {
        // Most links that leave the site are known by this, without a copy of their text.
        if (html.startsWith("https://", start)) {
            return;
        }
        String url = Escaping.unescape(html.substring(start, end)).strip();
        if (!url.isEmpty() && !Urls.isExternal(url)) {
            add(kind, start, end, url, labelEnd);
        }
    }

    private void add(Slot.Kind kind, int start, int end, String target, int labelEnd) {
        Slot unplaced = new Slot(kind, start, end, target, tags.end(), labelEnd, 0, 0, false);
        slots.add(locator.locate(unplaced, tags.start()));
    }

    private void closeHeader() {
        if (openHeader == null) {
            return;
        }
        String text = PlainText.of(html.substring(headerContentStart, tags.start()));
        Header header = new Header(openHeader.level(), openHeader.id(), text);
        if (!header.id().isEmpty()) {
            headers.add(header);
            if (headerHasMarkup) {
                headerMarkup.put(header.id(), html.substring(headerTagStart, tags.start()));
            }
        }
        if (!hasSeenHeader && !header.text().isEmpty()) {
            hasSeenHeader = true;
            // A lower header can be the page's title only if no prose comes before it.
            if (header.level() == 1 || !PlainText.hasWords(html.substring(0, headerContentStart))) {
                firstHeader = Optional.of(header);
            }
        }
    }
}
