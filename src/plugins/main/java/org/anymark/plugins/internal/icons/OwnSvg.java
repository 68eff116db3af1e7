package org.anymark.plugins.internal.icons;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.support.Escaping;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Makes a site's SVG file, as a drawing program saved it, fit to stand inside a page. */
final class OwnSvg {
    /** Starts every id, so that each use of the icon on a page can get ids of its own. */
    static final String ID_PREFIX = "own-icon:";

    private static final Set<String> NOT_DRAWN = Set.of("title", "desc", "metadata", "script", "foreignObject");
    private static final List<String> SET_BY_THE_PAGE = List.of(
            "width", "height", "class", "role", "aria-hidden", "aria-label", "aria-labelledby", "x", "y", "version");
    private static final Pattern LOCAL_URL = Pattern.compile("(url\\(\\s*+['\"]?#)");
    private static final Pattern PIXELS = Pattern.compile("([0-9.]++)(?:px)?");

    private OwnSvg() {}

    /** Gives nothing if the text has no {@code svg} element. */
    static Optional<String> inline(String name, String text, boolean isSafeBuild) {
        Document file = Jsoup.parse(text, "", Parser.xmlParser());
        file.outputSettings().prettyPrint(false).escapeMode(Entities.EscapeMode.xhtml);
        Element svg = file.selectFirst("svg");
        if (svg == null) {
            return Optional.empty();
        }
        svg.nodeStream().filter(OwnSvg::isNotDrawn).toList().forEach(Node::remove);
        if (isSafeBuild) {
            SafeSvg.clean(svg);
        }
        String idPrefix = ID_PREFIX + name.replaceAll("[^\\w-]", "_") + ":";
        for (Element element : svg.getAllElements()) {
            prefixIds(element, idPrefix);
        }
        for (Element style : svg.select("style")) {
            // Inside a page these rules would apply to all of it.
            String rules = prefixUrls(style.wholeText(), idPrefix);
            style.text("[data-icon=" + Escaping.scriptString(name) + "] {" + rules + "}");
        }
        fitToText(svg);
        return Optional.of("<svg " + Icon.SVG_ATTRIBUTES + svg.outerHtml().substring("<svg".length()));
    }

    /** An element with a prefix, such as {@code sodipodi:namedview}, holds a drawing program's own data. */
    private static boolean isNotDrawn(Node node) {
        if (node instanceof Element element) {
            return NOT_DRAWN.contains(element.tagName()) || element.tagName().contains(":");
        }
        return !(node instanceof TextNode text) || text.isBlank();
    }

    private static void prefixIds(Element element, String prefix) {
        for (Attribute attribute : element.attributes().asList()) {
            String key = attribute.getKey();
            String value = attribute.getValue();
            if (key.equals("id")) {
                element.attr(key, prefix + value);
            } else if (key.endsWith("href") && value.startsWith("#")) {
                element.attr(key, "#" + prefix + value.substring(1));
            } else if (key.startsWith("xmlns") || (key.contains(":") && !key.equals("xlink:href"))) {
                element.removeAttr(key);
            } else {
                element.attr(key, prefixUrls(value, prefix));
            }
        }
    }

    private static String prefixUrls(String text, String prefix) {
        return LOCAL_URL.matcher(text).replaceAll("$1" + prefix);
    }

    private static void fitToText(Element svg) {
        Matcher width = PIXELS.matcher(svg.attr("width"));
        Matcher height = PIXELS.matcher(svg.attr("height"));
        if (!svg.hasAttr("viewBox") && width.matches() && height.matches()) {
            svg.attr("viewBox", "0 0 " + width.group(1) + " " + height.group(1));
        }
        SET_BY_THE_PAGE.forEach(svg::removeAttr);
        if (!svg.hasAttr("fill")) {
            svg.attr("fill", "currentColor");
        }
    }
}
