package org.anymark.importers.internal.docusaurus;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.support.Escaping;

/** Spells the start tag of a JSX element as HTML. */
final class HtmlTag {
    private static final Pattern STYLE =
            Pattern.compile("['\"]?([\\w-]++)['\"]?\\s*+:\\s*+(?:'([^']*+)'|\"([^\"]*+)\"|(-?[\\d.]++))");
    private static final Pattern HAS_NO_UNIT =
            Pattern.compile("opacity|z-index|font-weight|line-height|flex.*|order|zoom");

    private HtmlTag() {}

    /** An attribute whose value needs JavaScript is left out, with a warning. */
    static String start(String name, MdxPart.Element element, MdxScope scope, MdxPage page) {
        StringBuilder tag = new StringBuilder("<").append(name);
        element.attributes().forEach((key, typed) -> {
            boolean isStyle = key.equals("style") && typed.startsWith("{");
            Optional<String> value = isStyle ? Optional.of(css(typed)) : scope.valueOfAttribute(typed);
            if (value.isEmpty()) {
                reportCode(key, element, page);

            } else if (!typed.equals("{false}")) {
                String text = Escaping.html(value.get()).replace('\n', ' ');
                tag.append(' ').append(htmlName(key)).append("=\"").append(text).append('"');
            }
        });
        return tag.append('>').toString();
    }

    private static String htmlName(String key) {
        return switch (key) {
            case "className" -> "class";
            case "htmlFor" -> "for";
            case "httpEquiv" -> "http-equiv";
            case "to" -> "href";
            default -> key;
        };
    }

    /** Reads an object such as <code>{{maxWidth: 200}}</code>, in which a bare number counts pixels. */
    private static String css(String object) {
        StringJoiner css = new StringJoiner("; ");
        for (Matcher rule = STYLE.matcher(object); rule.find(); ) {
            String property = rule.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
            String value = rule.group(2) != null ? rule.group(2) : rule.group(3);
            if (value == null) {
                value = rule.group(4) + (HAS_NO_UNIT.matcher(property).matches() ? "" : "px");
            }
            css.add(property + ": " + value);
        }
        return css.toString();
    }

    static void reportCode(String attribute, MdxPart.Element element, MdxPage page) {
        page.unsupported(element.place(), "JavaScript in '" + attribute + "'", "the attribute is left out");
    }
}
