package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.jvm.internal.examples.ExampleUses;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.model.Header;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.Tags;
import org.anymark.site.support.Urls;

/** Knows which sections of the guides link to each declaration, or use it in an example. */
final class Mentions {
    private static final String ATTACHMENT = "reference.mentions";

    /** A library's main class may be in every example, so examples fill its list only up to this length. */
    private static final int ENOUGH_FOR_EXAMPLES = 10;

    /** @param section the header's text, or empty for the start of the page */
    record Mention(String page, String section, String siteUrl) {}

    private final Map<String, List<Mention>> byUrl = new HashMap<>();

    Mentions(Site site, List<ExampleUses.Use> inExamples) {
        for (Page page : site.pages()) {
            if (page.kind() == Page.Kind.CONTENT) {
                page.attachment(ATTACHMENT).ifPresent(lines -> lines.lines().forEach(line -> add(line, page)));
            }
        }
        for (ExampleUses.Use use : inExamples) {
            if (byUrl.getOrDefault(use.url(), List.of()).size() < ENOUGH_FOR_EXAMPLES) {
                add(use.url() + " " + use.section(), use.page());
            }
        }
    }

    /** Keeps a line for each link into the reference: its address, a space, and the id of the header above it. */
    static void collect(AfterParsePage event, ReferenceIndex index, String at) {
        String html = event.renderedHtml();
        if (!html.contains("href=\"/" + Urls.encodePath(at))) {
            return;
        }
        Set<String> lines = new LinkedHashSet<>();
        String header = "";
        for (Tags tag = new Tags(html); tag.next(); ) {
            if (tag.headerLevel() > 1 && !tag.isEndTag()) {
                header = tag.value("id");
            } else if (tag.is("a") && index.at(tag.value("href")).isPresent()) {
                lines.add(tag.value("href") + " " + header);
            }
        }
        event.attach(ATTACHMENT, String.join("\n", lines));
    }

    static boolean areOn(Page page) {
        return page.attachment(ATTACHMENT).isPresent();
    }

    List<Mention> of(Declaration declaration) {
        return byUrl.getOrDefault(declaration.url(), List.of());
    }

    private void add(String line, Page page) {
        String[] urlAndHeader = line.split(" ", 2);
        Mention mention = new Mention(page.title(), "", page.url());
        for (Header header : page.headers()) {
            if (urlAndHeader.length == 2 && header.id().equals(urlAndHeader[1])) {
                mention = new Mention(page.title(), header.text(), page.url() + "#" + Urls.encodeFragment(header.id()));
            }
        }
        List<Mention> known = byUrl.computeIfAbsent(urlAndHeader[0], _ -> new ArrayList<>());
        if (!known.contains(mention)) {
            known.add(mention);
        }
    }
}
