package org.anymark.core.internal.base.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.site.internal.shared.SafeHtml;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.SitePaths;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** What a safe build does with the files that it would otherwise copy, where a browser could run scripts in them. */
public final class SafeFiles {
    private static final Set<String> PAGE_TYPES = Set.of("html", "htm", "shtml");
    private static final Set<String> XML_TYPES =
            Set.of("svg", "xml", "xhtml", "xht", "xsl", "xslt", "rss", "atom", "rdf", "mml");
    private static final Set<String> REFUSED_TYPES = Set.of("svgz", "mht", "mhtml", "hta", "swf", "php", "phtml");
    private static final Set<String> ACTIVE_ELEMENTS = Set.of(
            "script",
            "iframe",
            "frame",
            "embed",
            "object",
            "form",
            "meta",
            "base",
            "link",
            "set",
            "animate",
            "animatetransform",
            "animatemotion",
            "handler");
    private static final Set<String> URL_ATTRIBUTES = Set.of("href", "src", "poster", "cite", "action", "formaction");
    private static final int SNIFFED_BYTES = 1024;

    private SafeFiles() {}

    /** Whether a file of this name is published only after {@link #clean}. */
    public static boolean isCleaned(String path) {
        return PAGE_TYPES.contains(SitePaths.extension(path)) || XML_TYPES.contains(SitePaths.extension(path));
    }

    /**
     * Whether it could run scripts and cannot be cleaned. Hosts serve more types as XML than any list could name.
     *
     * @param start gives the file's first bytes, or all of them
     */
    public static boolean isRefused(String path, Supplier<byte[]> start) {
        String type = SitePaths.extension(path);
        return REFUSED_TYPES.contains(type) || (!isCleaned(path) && !type.equals("txt") && mayBeMarkup(start.get()));
    }

    /** As many bytes as {@link #isRefused} looks at. */
    public static byte[] startOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(SNIFFED_BYTES);
        } catch (IOException e) {
            throw Disk.cannot("read this file", file, e);
        }
    }

    public static String clean(String path, String text) {
        if (PAGE_TYPES.contains(SitePaths.extension(path))) {
            Document page = Documents.ofPage(text);
            return "<!doctype html>\n<meta charset=\"utf-8\">\n<title>" + Escaping.html(page.title()) + "</title>\n"
                    + SafeHtml.clean(page.body().html());
        }
        Document xml = Documents.unformatted(Jsoup.parse(text, "", Parser.xmlParser()));
        xml.outputSettings().escapeMode(Entities.EscapeMode.xhtml);
        xml.nodeStream().filter(SafeFiles::isActive).toList().forEach(Node::remove);
        for (Element element : xml.getAllElements()) {
            element.attributes().asList().stream()
                    .filter(SafeFiles::isActive)
                    .forEach(attribute -> element.removeAttr(attribute.getKey()));
        }
        return xml.outerHtml();
    }

    private static boolean mayBeMarkup(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1);
        // Byte-order marks, and the zeros of UTF-16, count as white space.
        String rest = start.replaceFirst("^[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]++", "");
        if (rest.isEmpty()) {
            return start.length() == SNIFFED_BYTES && !start.matches("\\x00++");
        }
        return rest.matches("(?s)<\\x00?[A-Za-z_:!?\\x80-\\xFF].*");
    }

    private static boolean isActive(Node node) {
        return !(node instanceof Element || node instanceof TextNode)
                || ACTIVE_ELEMENTS.contains(localName(node.nodeName()));
    }

    private static boolean isActive(Attribute attribute) {
        String name = localName(attribute.getKey());
        return name.startsWith("on")
                || name.equals("srcdoc")
                || (URL_ATTRIBUTES.contains(name) && !SafeHtml.isHarmless(attribute.getValue(), true));
    }

    private static String localName(String name) {
        return name.substring(name.lastIndexOf(':') + 1).toLowerCase(Locale.ROOT);
    }
}
