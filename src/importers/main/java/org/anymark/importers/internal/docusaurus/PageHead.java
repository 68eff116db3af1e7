package org.anymark.importers.internal.docusaurus;

import java.util.Optional;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.internal.shared.NoIndex;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Page;
import org.anymark.site.support.Escaping;
import org.jsoup.Jsoup;

/** What {@code <Head>} and {@code <Redirect>} add to the head of one page. */
final class PageHead {
    private static final String TAGS = "mdx.head";
    private static final String REDIRECT = "mdx.redirect";
    private static final String REDIRECT_CLASS = "mdx-redirect";

    private final StringBuilder tags = new StringBuilder();
    private boolean isNoIndex;
    private boolean redirects;

    void add(MdxPart.Element tag, MdxScope scope, MdxPage page) {
        if (!tag.name().matches("meta|link|script|style")) {
            page.unsupported(tag.place(), "<" + tag.name() + "> in <Head>", "it is left out");
            return;
        }
        String start = HtmlTag.start(tag.name(), tag, scope, page);
        if (Jsoup.parse(start).selectFirst("meta[name=robots][content*=noindex]") != null) {
            isNoIndex = true;
        } else if (page.event().site().isSafe()) {
            page.event().note("the tags in <Head> are left out, because of --safe");
        } else if (tag.name().matches("meta|link")) {
            tags.append(start + "\n");
        } else {
            tags.append(start + codeIn(tag, scope, page) + "</" + tag.name() + ">\n");
        }
    }

    /** The text of a script or a style sheet, which JSX has in quotes. */
    private static String codeIn(MdxPart.Element tag, MdxScope scope, MdxPage page) {
        StringBuilder code = new StringBuilder();
        for (MdxPart child : tag.children()) {
            if (child instanceof MdxPart.Expression expression) {
                Optional<String> value = scope.valueOf(expression.code());
                if (value.isEmpty()) {
                    page.unsupported(tag.place(), "JavaScript in <Head>", "what it adds is missing");
                }
                code.append(value.orElse("").replace("</", "<\\/"));
            } else if (child instanceof MdxPart.Text text) {
                code.append(text.text().text().replace("</", "<\\/"));
            }
        }
        return code.toString();
    }

    /** Returns a link for the content, so that the address is resolved and checked as any other. */
    String redirectTo(String address) {
        redirects = true;
        return "→ <a class=\"" + REDIRECT_CLASS + "\" href=\"" + Escaping.html(address) + "\">"
                + SourcedTexts.literal(address) + "</a>";
    }

    void attachTo(BeforeParsePage event) {
        if (!tags.isEmpty()) {
            event.attach(TAGS, tags.toString());
        }
        if (redirects) {
            event.attach(REDIRECT, "true");
            event.setFrontMatter("search", "false");
        }
        if (isNoIndex) {
            NoIndex.mark(event);
        }
    }

    static void publish(BeforePublishPage event) {
        Page page = event.page();
        page.attachment(TAGS).ifPresent(html -> event.addToHead(html));
        if (NoIndex.isMarked(page)) {
            NoIndex.addTag(event);
        }
        if (page.attachment(REDIRECT).isEmpty()) {
            return;
        }
        String target =
                Jsoup.parse(page.content()).select("a." + REDIRECT_CLASS).attr("href");
        if (!target.isEmpty()) {
            event.addToHead("<meta http-equiv=\"refresh\" content=\"0; url=" + Escaping.html(target) + "\">\n");
        }
    }
}
