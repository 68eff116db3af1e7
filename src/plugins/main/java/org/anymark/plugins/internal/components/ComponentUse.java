package org.anymark.plugins.internal.components;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.anymark.site.model.Html;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;

/** One use of a component, which is filled in as the element that the engine wrote for it is read. */
final class ComponentUse {
    private static final String ARGUMENT = "data-arg-";
    private static final List<String> REAL_ATTRIBUTES = List.of("id", "class", "src");

    private final String name;
    private final String key;
    private final String tag;

    /** HTML knows no letter case in the names of attributes. */
    private final Map<String, String> arguments = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Optional<String> label = Optional.empty();
    private String linkTitle = "";
    private String body = "";

    /** @param start stands at the element's start tag */
    ComponentUse(Tags start) {
        name = start.value(ComponentUses.MARK);
        key = start.value(ComponentUses.KEY);
        tag = start.name();
        for (int i = 0; i < start.attributeCount(); i++) {
            String attribute = start.attributeName(i);
            if (REAL_ATTRIBUTES.contains(attribute)) {
                arguments.put(attribute, start.value(attribute));
            } else if (attribute.startsWith(ARGUMENT)) {
                arguments.put(attribute.substring(ARGUMENT.length()), start.value(attribute));
            }
        }
        // A safe build has judged only the real attributes, so raw HTML must not pass off an address in another.
        arguments.remove("href");
        if (start.find("src") < 0) {
            arguments.remove("src");
        }
    }

    String name() {
        return name;
    }

    /** Tells this use from the page's others. */
    String key() {
        return key;
    }

    Map<String, String> arguments() {
        return arguments;
    }

    /** Whether it is the form with three colons, whose label and body are two things. */
    boolean isBlock() {
        return label.isPresent();
    }

    String label() {
        return label.orElse(body);
    }

    String body() {
        return body;
    }

    /** How many characters of the page its label and body are. */
    int length() {
        return label.orElse("").length() + body.length();
    }

    void setLabel(String html) {
        label = Optional.of(html.strip());
    }

    void setLink(String href, String title) {
        arguments.put("href", href);
        linkTitle = title;
    }

    void setBody(String html) {
        body = html.strip();
    }

    /** What the template sees besides the page's own variables. */
    Map<String, Object> variables() {
        return Map.of(
                "args",
                arguments,
                "body",
                new Html(body),
                "label",
                new Html(label()),
                "linkTitle",
                new Html(linkTitle));
    }

    /** What the page gave, in a plain element. */
    String withoutTemplate() {
        return "<" + tag + ">" + label.orElse("") + body + "</" + tag + ">";
    }

    /** The link check has counted on the id, so it must be there whatever the template printed. */
    String withId(String printed) {
        if (!arguments.containsKey("id")) {
            return printed;
        }
        String attribute = " id=\"" + Escaping.html(requireNonNull(arguments.get("id"))) + "\"";
        return printed.contains(attribute) ? printed : "<span" + attribute + "></span>" + printed;
    }
}
