package org.anymark.site.internal.html;

import java.util.Locale;
import java.util.Set;
import org.anymark.site.internal.text.Escaping;
import org.anymark.site.internal.text.SitePaths;
import org.anymark.site.internal.text.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.XmlDeclaration;
import org.jsoup.parser.Parser;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Takes out of HTML and SVG whatever could run in a reader's browser. */
public final class SafeHtml {
    private static final Set<String> PAGE_TYPES = Set.of("html", "htm", "shtml");
    private static final Set<String> XML_TYPES =
            Set.of("svg", "xml", "xhtml", "xht", "xsl", "xslt", "rss", "atom", "rdf", "mml");
    private static final Set<String> ACTIVE_ELEMENTS = Set.of(
            "script", "iframe", "frame", "embed", "object", "form", "meta", "base", "link", "set", "animate",
            "handler");
    private static final Set<String> URL_ATTRIBUTES = Set.of("href", "src", "poster", "cite", "action", "formaction");

    private SafeHtml() {}

    public static String clean(String content) {
        return Documents.unformatted(new Cleaner(new DocumentationSafelist()).clean(Documents.ofContent(content)))
                .body()
                .html();
    }

    /** Whether a browser that opens an asset of this name would run scripts in it. */
    public static boolean isDocument(String path) {
        return PAGE_TYPES.contains(SitePaths.extension(path)) || XML_TYPES.contains(SitePaths.extension(path));
    }

    public static String cleanDocument(String path, String text) {
        if (PAGE_TYPES.contains(SitePaths.extension(path))) {
            Document page = Documents.ofPage(text);
            return "<!doctype html>\n<meta charset=\"utf-8\">\n<title>" + Escaping.html(page.title()) + "</title>\n"
                    + clean(page.body().html());
        }
        Document xml = Documents.unformatted(Jsoup.parse(text, "", Parser.xmlParser()));
        xml.outputSettings().escapeMode(Entities.EscapeMode.xhtml);
        xml.nodeStream().filter(SafeHtml::isActive).toList().forEach(Node::remove);
        for (Element element : xml.getAllElements()) {
            for (Attribute attribute : element.attributes().asList()) {
                String name = localName(attribute.getKey());
                if (name.startsWith("on")
                        || name.equals("srcdoc")
                        || (URL_ATTRIBUTES.contains(name) && !isHarmless(attribute.getValue(), true))) {
                    element.removeAttr(attribute.getKey());
                }
            }
        }
        return xml.outerHtml();
    }

    /** Whether following the URL, or loading it as an image, can run nothing. */
    public static boolean isHarmless(String url, boolean image) {
        // Browsers drop white space and control characters before they look for the scheme.
        String bare = url.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT);
        return !Urls.isExternal(bare)
                || bare.matches("(?s)(//|(https?|mailto|tel|ftp):).*")
                || (image && bare.matches("(?s)data:image/(png|gif|jpeg|webp|avif)[;,].*"));
    }

    private static boolean isActive(Node node) {
        return node instanceof DocumentType
                || node instanceof XmlDeclaration
                || node instanceof Comment
                || ACTIVE_ELEMENTS.contains(localName(node.nodeName()));
    }

    private static String localName(String name) {
        return name.substring(name.lastIndexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    /** jsoup's relaxed list, plus what the engine writes. It judges URLs itself, as jsoup wants a base for relative ones. */
    private static final class DocumentationSafelist extends Safelist {
        DocumentationSafelist() {
            super(Safelist.relaxed());
            addTags(
                    "hr",
                    "del",
                    "ins",
                    "s",
                    "mark",
                    "kbd",
                    "samp",
                    "var",
                    "abbr",
                    "details",
                    "summary",
                    "section",
                    "aside",
                    "figure",
                    "figcaption",
                    "picture",
                    "source",
                    "video",
                    "audio",
                    "input",
                    "time",
                    "wbr",
                    "ruby",
                    "rt",
                    "rp");
            addAttributes(":all", "id", "class", "title", "lang", "dir", "align", "role", "aria-label", "aria-hidden");
            addAttributes("a", "name");
            addAttributes("details", "open");
            addAttributes("input", "checked");
            addAttributes("img", "srcset", "loading");
            addAttributes("source", "src", "srcset", "media", "type");
            addAttributes("video", "src", "poster", "controls", "width", "height", "loop", "muted");
            addAttributes("audio", "src", "controls");
            addEnforcedAttribute("input", "type", "checkbox");
            addEnforcedAttribute("input", "disabled", "");
        }

        @Override
        public boolean isSafeAttribute(String tag, Element element, Attribute attribute) {
            String name = attribute.getKey();
            if (name.equals("href") || name.equals("src") || name.equals("poster") || name.equals("cite")) {
                return !tag.equals("input") && isHarmless(attribute.getValue(), !name.equals("href"));
            }
            return name.matches("data-(cross-link|auto-label|toc|title|marked-lines|first-line|selected)")
                    || super.isSafeAttribute(tag, element, attribute);
        }
    }
}
