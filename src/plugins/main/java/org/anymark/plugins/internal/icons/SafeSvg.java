package org.anymark.plugins.internal.icons;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Keeps of an SVG element only shapes and their paint: nothing that runs, loads a file or leaves the icon's box. */
final class SafeSvg {
    private static final Set<String> ELEMENTS =
            namesIn("svg g defs symbol use path rect circle ellipse line polyline polygon text tspan"
                    + " clipPath mask linearGradient radialGradient stop");
    private static final Set<String> GEOMETRY = namesIn(
            "id viewBox preserveAspectRatio d points x y x1 y1 x2 y2 cx cy r rx ry fx fy"
                    + " width height transform offset gradientUnits gradientTransform spreadMethod clipPathUnits maskUnits");

    /** These may be attributes, or stand in a {@code style} attribute. */
    private static final Set<String> PAINT =
            namesIn("color opacity fill fill-opacity fill-rule clip-path clip-rule mask stop-color"
                    + " stop-opacity stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit"
                    + " stroke-dasharray stroke-dashoffset font-family font-size font-weight text-anchor display");

    /** Words and numbers, a colour, or a reference to a part of the same icon. */
    private static final Pattern PAINT_VALUE =
            Pattern.compile("[\\w\\s#.,%'-]*+|(rgb|hsl)a?\\([\\d\\s.,%/]++\\)|url\\(['\"]?#[\\w.-]++['\"]?\\)");

    private SafeSvg() {}

    static void clean(Element svg) {
        for (Element element : svg.getAllElements()) {
            if (!ELEMENTS.contains(element.tagName()) && !element.equals(svg)) {
                element.remove();
                continue;
            }
            String style = element.attr("style");
            for (Attribute attribute : element.attributes().asList()) {
                if (!isHarmless(attribute.getKey(), attribute.getValue())) {
                    element.attributes().remove(attribute.getKey());
                }
            }
            keepPaint(style, element);
        }
        svg.removeAttr("transform");
        // The text of a CDATA section is written unescaped.
        for (CDataNode section : svg.nodeStream(CDataNode.class).toList()) {
            section.replaceWith(new TextNode(section.text()));
        }
    }

    private static void keepPaint(String style, Element element) {
        for (String declaration : style.split(";", -1)) {
            String[] parts = declaration.split(":", 2);
            if (parts.length == 2 && isPaint(parts[0].strip(), parts[1].strip())) {
                element.attr(parts[0].strip(), parts[1].strip());
            }
        }
    }

    private static boolean isHarmless(String name, String value) {
        if (name.equals("href") || name.equals("xlink:href")) {
            return value.startsWith("#");
        }
        return GEOMETRY.contains(name) || isPaint(name, value);
    }

    private static boolean isPaint(String name, String value) {
        return PAINT.contains(name) && PAINT_VALUE.matcher(value).matches();
    }

    private static Set<String> namesIn(String list) {
        return Set.of(list.split(" ", -1));
    }
}
