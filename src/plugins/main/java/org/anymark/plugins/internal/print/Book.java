package org.anymark.plugins.internal.print;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.model.SiteTheme;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Resources;
import org.anymark.site.support.Urls;

/** Joins the published pages into one, behind a cover and a table of contents. */
final class Book {
    private final Site site;
    private final SiteTheme theme;
    private final List<BookOutline.Part> parts;
    private final BookFrame frame;
    private final BookIds ids;
    private final BookLinks links;
    private final IdentityHashMap<BookOutline.Part, String> idsOfParts = new IdentityHashMap<>();
    private final StringBuilder html = new StringBuilder();

    Book(Site site, SiteTheme theme, Map<String, KeptPage> publishedByUrl) {
        this.site = site;
        this.theme = theme;
        List<KeptPage> published = site.pages().stream()
                .flatMap(page -> Stream.ofNullable(publishedByUrl.get(page.url())))
                .toList();
        List<KeptPage> pages = published.stream().filter(Book::isPrinted).toList();
        parts = new BookOutline(site.navigation(), pages, theme.word("printOtherPages", "Other pages")).parts();
        frame = new BookFrame(pages.isEmpty() ? published : pages);
        ids = new BookIds(pages);
        links = new BookLinks(site, pages, ids);
        giveIds(parts);
    }

    /** Call it once. */
    String html() {
        html.append("<!doctype html>\n" + frame.htmlTag() + "\n<head>\n<meta charset=\"utf-8\">\n");
        html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.append("<meta name=\"robots\" content=\"noindex\">\n");
        html.append("<title>" + Escaping.html(site.title()) + "</title>\n");
        // First, so that the site's own rules win, and above all its @page rule.
        html.append("<style>\n" + Resources.text(Book.class, "print.css") + "</style>\n");
        html.append(frame.head()).append("</head>\n<body>\n<main class=\"print-manual\">\n");
        writeCover();
        String contents = Escaping.html(theme.word("navigation", "Contents"));
        html.append("<nav class=\"print-contents\" aria-label=\"" + contents + "\">\n<h1>" + contents + "</h1>\n");
        writeContents(parts);
        html.append("</nav>\n");
        writeParts(parts, 0);
        html.append("</main>\n<script>\n" + Resources.text(Book.class, "print.js") + "</script>\n");
        return html.append(frame.endOfBody()).append("</body>\n</html>\n").toString();
    }

    private static boolean isPrinted(KeptPage published) {
        Page page = published.page();
        return page.kind() == Page.Kind.CONTENT
                && !Objects.equals(page.frontMatter().get("print"), false);
    }

    private void giveIds(List<BookOutline.Part> siblings) {
        for (BookOutline.Part part : siblings) {
            if (part.page().isPresent()) {
                idsOfParts.put(part, ids.of(part.page().get().page()));
            } else {
                String id = ids.forSection(part.title());
                idsOfParts.put(part, id);
                site.page(part.url())
                        .filter(page -> page.kind() == Page.Kind.LISTING)
                        .ifPresent(listing -> links.addSection(listing.url(), id));
            }
            giveIds(part.children());
        }
    }

    private void writeCover() {
        html.append("<header class=\"print-cover\">\n" + frame.logo());
        html.append("<h1>" + Escaping.html(site.title()) + "</h1>\n");
        String version = site.variables().getOrDefault("project.version", "");
        for (String line : List.of(site.description(), version)) {
            if (!line.isEmpty()) {
                html.append("<p>" + Escaping.html(line) + "</p>\n");
            }
        }
        site.absoluteUrl(Urls.ROOT)
                .ifPresent(url -> html.append("<p class=\"print-address\">" + Escaping.html(url) + "</p>\n"));
        html.append(
                "<button type=\"button\" hidden>" + Escaping.html(theme.word("printButton", "Print")) + "</button>\n");
        html.append("</header>\n");
    }

    private void writeContents(List<BookOutline.Part> siblings) {
        if (siblings.isEmpty()) {
            return;
        }
        html.append("<ol>\n");
        for (BookOutline.Part part : siblings) {
            html.append("<li><a href=\"#" + Urls.encodeFragment(idOf(part)) + "\"><span>" + Escaping.html(part.title())
                    + "</span></a>");
            writeContents(part.children());
            html.append("</li>\n");
        }
        html.append("</ol>\n");
    }

    private void writeParts(List<BookOutline.Part> siblings, int depth) {
        for (BookOutline.Part part : siblings) {
            if (part.page().isPresent()) {
                html.append(new Chapter(part.page().get(), ids, links).html(depth));
            } else {
                html.append("<h1 class=\"print-part\" id=\"" + idOf(part) + "\" aria-level=\"" + (depth + 1) + "\">");
                html.append(Escaping.html(part.title()) + "</h1>\n");
            }
            writeParts(part.children(), depth + 1);
        }
    }

    private String idOf(BookOutline.Part part) {
        return requireNonNull(idsOfParts.get(part));
    }
}
