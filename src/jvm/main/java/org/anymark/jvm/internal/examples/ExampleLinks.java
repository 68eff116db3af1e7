package org.anymark.jvm.internal.examples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.jvm.internal.api.ApiIndex;
import org.anymark.jvm.internal.api.ApiMember;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.model.Page;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/**
 * Leads the names in examples to their places in the site's API. The code stays plain text in the HTML, as highlighters and
 * annotations need it. An attribute lists the links, and a script adds them afterwards.
 */
final class ExampleLinks {
    private static final Lazy<String> STYLE = new Lazy<>(() -> Resources.text(ExampleLinks.class, "links.css"));
    private static final Lazy<String> SCRIPT = new Lazy<>(() -> Resources.text(ExampleLinks.class, "links.js"));

    /** @param url as in the index, where one into the site starts with a slash */
    private record Link(NameUse use, String url) {}

    private record Linked(Fence code, List<Link> links) {}

    private final ApiIndex index;
    private final Map<Program, Compiled> compiled;

    ExampleLinks(ApiIndex index, Map<Program, Compiled> compiled) {
        this.index = index;
        this.compiled = compiled;
    }

    /** @param ofPage the page's own examples */
    void addTo(BeforeRenderPage event, List<Series> ofPage) {
        Map<String, Deque<List<Link>>> linksByCode = new HashMap<>();
        for (Linked example : linked(ofPage)) {
            linksByCode
                    .computeIfAbsent(example.code().text().strip(), _ -> new ArrayDeque<>())
                    .add(example.links());
        }
        String html = event.content();
        String edited = CodeBlock.replaceAll(html, block -> {
            Deque<List<Link>> waiting = linksByCode.get(block.text().strip());
            if (waiting == null || waiting.isEmpty()) {
                return Optional.empty();
            }
            // The last serves any further copy of the code, since a page may also show it without a mark.
            List<Link> links = waiting.size() > 1 ? waiting.remove() : waiting.element();
            if (links.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(block.withAttribute(html, "data-api-links", asJson(links, block, event)));
        });
        if (!edited.equals(html)) {
            event.setContent(edited);
            event.addStyleSheet("anymark/example-links.css", STYLE.get());
            event.addScript("anymark/example-links.js", SCRIPT.get());
        }
    }

    /** Whoever uses a member also uses its type. */
    Set<ExampleUses.Use> usesOn(Page page, List<Series> ofPage) {
        Set<ExampleUses.Use> uses = new LinkedHashSet<>();
        for (Linked example : linked(ofPage)) {
            String section = example.code().section();
            for (Link link : example.links()) {
                uses.add(new ExampleUses.Use(link.url(), page, section));
                uses.add(new ExampleUses.Use(
                        index.type(link.use().type()).orElseThrow().url(), page, section));
            }
        }
        return uses;
    }

    /** The examples that readers see, in the page's order. */
    private Collection<Linked> linked(List<Series> ofPage) {
        Map<Integer, Linked> byPlace = new TreeMap<>();
        for (Series series : ofPage) {
            Compiled result = compiled.getOrDefault(series.program(), Compiled.of(List.of()));
            for (int part = 0; part < series.examples().size(); part++) {
                Series.Example example = series.examples().get(part);
                if (!example.code().marks().has(Marks.HIDDEN)) {
                    byPlace.putIfAbsent(example.number(), new Linked(example.code(), linksIn(part, result.names())));
                }
            }
        }
        return byPlace.values();
    }

    private List<Link> linksIn(int part, List<NameUse> names) {
        List<Link> links = new ArrayList<>();
        for (NameUse use : names) {
            if (use.part() == part) {
                urlOf(use).ifPresent(url -> links.add(new Link(use, url)));
            }
        }
        return links;
    }

    private Optional<String> urlOf(NameUse use) {
        ApiType type = index.type(use.type()).orElse(null);
        if (type == null) {
            return Optional.empty();
        }
        if (use.member().isPresent()) {
            List<ApiMember> found = type.find(use.name(), use.member().get().parameters());
            if (found.size() == 1) {
                return Optional.of(found.getFirst().url());
            }
        }
        return use.namesType() ? Optional.of(type.url()) : Optional.empty();
    }

    /** Gives lines and columns, which stay right when an annotation's marker is taken off the end of a line. */
    private static String asJson(List<Link> links, CodeBlock block, BeforeRenderPage event) {
        String text = block.text();
        // An example starts at its first line that is not blank.
        int start = text.lastIndexOf('\n', text.length() - text.stripLeading().length()) + 1;
        LineStarts lines = new LineStarts(text);
        StringJoiner json = new StringJoiner(",", "[", "]");
        for (Link link : links) {
            Position place = lines.positionOf(start + link.use().offset());
            String url = link.url();
            if (url.startsWith("/")) {
                url = event.page().relativeUrl(event.site().sharedRoot() + url.substring(1));
            }
            json.add("[" + place.line() + "," + place.column() + ","
                    + Escaping.scriptString(link.use().name()) + "," + Escaping.scriptString(url) + "]");
        }
        return json.toString();
    }
}
