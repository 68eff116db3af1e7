package org.anymark.plugins.internal.components;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.text.Nearest;

/** A component's template, and what its text tells of the input that it takes. */
final class Component {
    private static final Pattern ARGUMENT = Pattern.compile("\\bargs(?:\\.([\\w]+)|\\[['\"]([\\w-]+)['\"]])?");
    private static final Pattern USES_OTHER_TEMPLATE = Pattern.compile("\\{%-?\\s*(include|extends|embed)\\b");

    private static final Pattern FIRST_COMMENT = Pattern.compile("(?s)\\s*+\\{#(.*?)#}");
    private static final Pattern REQUIRED = Pattern.compile("@requires\\s++([\\w-]++)");

    private final String template;
    private final String firstComment;
    private final Set<String> arguments = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final boolean mayTakeAnything;
    private final boolean printsBody;
    private final boolean printsLabel;

    /** Whether it hands {@code args} on or walks through it, so that any name may be right. */
    private boolean takesAnyArgument;

    Component(String template, String text) {
        this.template = template;
        Matcher comment = FIRST_COMMENT.matcher(text);
        firstComment = comment.lookingAt() ? comment.group(1) : "";
        mayTakeAnything = USES_OTHER_TEMPLATE.matcher(text).find();
        printsBody = text.contains("body");
        printsLabel = text.contains("label");
        Matcher mention = ARGUMENT.matcher(text);
        while (mention.find()) {
            String name = mention.group(1) != null ? mention.group(1) : mention.group(2);
            if (name == null) {
                takesAnyArgument = true;
            } else {
                arguments.add(name);
            }
        }
    }

    /** The path from the theme's root. */
    String template() {
        return template;
    }

    /** The arguments that its first comment names after {@code @requires}. */
    List<String> requiredArguments() {
        return REQUIRED.matcher(firstComment)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Whether its first comment says {@code @block}. */
    boolean isBlock() {
        return firstComment.matches("(?s).*@block\\b.*");
    }

    /** A message for each thing that the page gives and the template never mentions. */
    List<String> whatIsLostOf(ComponentUse use) {
        List<String> messages = new ArrayList<>();
        if (mayTakeAnything) {
            return messages;
        }
        String component = "the component '" + use.name() + "'";
        for (String name : use.arguments().keySet()) {
            if (!takesAnyArgument && !arguments.contains(name) && !name.equals("id")) {
                messages.add(component + " has no argument '" + name + "'" + hintFor(name));
            }
        }
        if (use.isBlock() && !use.label().isBlank() && !printsLabel) {
            messages.add(component + " does not show the text on its first line");
        }
        if (!use.body().isBlank() && !printsBody && (use.isBlock() || !printsLabel)) {
            messages.add(component + " does not show a body");
        }
        return messages;
    }

    private String hintFor(String name) {
        if (arguments.isEmpty()) {
            return "; it takes none";
        }
        return new Nearest(arguments)
                .to(name)
                .map(Nearest::didYouMean)
                .orElse("; it takes " + String.join(", ", arguments));
    }
}
