package org.anymark.jvm.internal.reference;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.SafeHtml;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Tag;

/** Makes a comment's HTML fit into any page: all elements closed, links that work from anywhere, headers at the right level. */
final class TidyHtml {
    /** These would act on the whole page, or swallow the rest of the comment. */
    private static final Set<String> PAGE_TAGS = Set.of(
            "base",
            "body",
            "form",
            "frame",
            "frameset",
            "head",
            "html",
            "link",
            "main",
            "meta",
            "noembed",
            "noframes",
            "noscript",
            "plaintext",
            "script",
            "style",
            "template",
            "textarea",
            "title",
            "xmp");

    private static final Pattern NO_WORD = Pattern.compile("[^\\w-]+");

    private final String page;
    private final boolean isMember;
    private final boolean isSafe;

    /** @param page the address of the page that the comment was written for, where its relative links start */
    TidyHtml(String page, boolean isMember, boolean isSafe) {
        this.page = SiteLinks.marked(page);
        this.isMember = isMember;
        this.isSafe = isSafe;
    }

    /** Whether this is a tag of content. Anything else is shown as text, such as the end of {@code List<String>}. */
    static boolean isContentTag(String name) {
        String tag = name.toLowerCase(Locale.ROOT);
        return Tag.isKnownTag(tag) && !PAGE_TAGS.contains(tag);
    }

    /** Text may stand before the first block, as it does in a comment. */
    String blocks(String html) {
        Element body = parse(html);
        for (Element paragraph : body.getElementsByTag("p")) {
            if (!paragraph.hasText() && paragraph.childrenSize() == 0 && !paragraph.hasAttr("id")) {
                paragraph.remove();
            }
        }
        Element first = body.firstElementChild();
        if (first != null
                && first.nameIs("p")
                && first.attributesSize() == 0
                && body.html().stripLeading().startsWith("<p>")) {
            first.unwrap();
        }
        body.getElementsByTag("pre").forEach(TidyHtml::makeCodeBlock);
        placeHeaders(body);
        return write(body);
    }

    /** For a first sentence, which stands in lists beside the whole comment. */
    String inline(String html) {
        Element body = parse(html);
        for (Element element : body.getAllElements()) {
            element.removeAttr("id").removeAttr("name");
            if (element.isBlock() && !element.equals(body)) {
                element.appendText(" ").unwrap();
            }
        }
        return write(body);
    }

    private Element parse(String html) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        for (Element element : document.body().getAllElements()) {
            for (String attribute : List.of("href", "src")) {
                if (element.hasAttr(attribute)) {
                    element.attr(attribute, fromAnywhere(element.attr(attribute).strip()));
                }
            }
        }
        return document.body();
    }

    private String write(Element body) {
        return (isSafe ? SafeHtml.clean(body.html()) : body.html()).strip();
    }

    private String fromAnywhere(String url) {
        if (SiteLinks.isMarked(url) || Urls.isExternal(url) || url.startsWith("/")) {
            return url;
        }
        return url.startsWith("#") ? page + url : page.substring(0, page.lastIndexOf('/') + 1) + url;
    }

    /** Gives the ways of writing a block of code, with or without {@code code}, the one form that themes know. */
    private static void makeCodeBlock(Element pre) {
        Element code = pre.firstElementChild();
        if (code != null
                && (code.hasAttr("class")
                        || !code.nameIs("code")
                        || code.childrenSize() > 0
                        || pre.childrenSize() > 1)) {
            // Highlighting would wipe out the links and emphasis that it has.
            return;
        }
        String text = withoutBlankEnds(pre.wholeText());
        pre.empty().appendElement("code").addClass("language-java").appendText(text + "\n");
    }

    private static String withoutBlankEnds(String code) {
        List<String> lines =
                code.stripTrailing().lines().dropWhile(String::isBlank).toList();
        return String.join("\n", lines).stripIndent();
    }

    /** A page's own title has level 1, and a member's signature level 3. */
    private void placeHeaders(Element body) {
        List<Element> headers = body.getAllElements().stream()
                .filter(element -> levelOf(element) > 0)
                .toList();
        int highest = headers.stream().mapToInt(TidyHtml::levelOf).min().orElse(0);
        Set<String> ids = new HashSet<>();
        for (Element header : headers) {
            header.tagName("h" + Math.min(6, levelOf(header) - highest + (isMember ? 4 : 2)));
            // This is the id that javadoc gives it.
            String id = NO_WORD.matcher(header.text().toLowerCase(Locale.ROOT)).replaceAll("-") + "-heading";
            if (!isMember && !header.hasAttr("id")) {
                header.id(ids.add(id) ? id : id + headers.indexOf(header));
            }
        }
    }

    private static int levelOf(Element element) {
        String name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1))
                ? name.charAt(1) - '0'
                : 0;
    }
}
