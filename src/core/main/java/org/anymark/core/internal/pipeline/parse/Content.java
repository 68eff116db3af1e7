package org.anymark.core.internal.pipeline.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.engine.Warning;
import org.anymark.site.model.Header;

/** The compact form that a page is kept in between stages: its HTML, and what other pages need to know of it. */
public final class Content {
    public static final Content EMPTY =
            new Content("", List.of(), List.of(), Map.of(), Set.of(), Optional.empty(), List.of());

    private final Supplier<String> html;
    private final List<Slot> slots;
    private final List<Header> headers;
    private final Map<String, String> headerMarkup;
    private final Set<String> ids;
    private final Optional<Header> firstHeader;
    private final List<Warning> warnings;

    Content(
            String html,
            List<Slot> slots,
            List<Header> headers,
            Map<String, String> headerMarkup,
            Set<String> ids,
            Optional<Header> firstHeader,
            List<Warning> warnings) {
        this.html = compact(html);
        this.slots = List.copyOf(slots);
        this.headers = List.copyOf(headers);
        this.headerMarkup = Map.copyOf(headerMarkup);
        this.ids = Set.copyOf(ids);
        this.firstHeader = firstHeader;
        this.warnings = List.copyOf(warnings);
    }

    /** The HTML with its slots as they were typed. */
    public String html() {
        return html.get();
    }

    /** In order of their offsets. */
    public List<Slot> slots() {
        return slots;
    }

    /** The headers that have an id. */
    public List<Header> headers() {
        return headers;
    }

    /** By id, the HTML of those headers that have more than an id and plain text, from their start tag on. */
    public Map<String, String> headerMarkup() {
        return headerMarkup;
    }

    /** Everything that a fragment can lead to. */
    public Set<String> ids() {
        return ids;
    }

    /** The first header that has text, with or without an id, if it can be the title: it is of level 1 or opens the page. */
    public Optional<Header> firstHeader() {
        return firstHeader;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** One curly quote doubles the size of a string, so only ASCII is kept as it is. */
    private static Supplier<String> compact(String html) {
        byte[] bytes = html.getBytes(UTF_8);
        if (bytes.length == html.length()) {
            return () -> html;
        }
        return () -> new String(bytes, UTF_8);
    }
}
