package org.anymark.importers.internal.mkdocs;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.support.Escaping;

/** Fills in a piece of a theme's template that is the same on every page: HTML, icons, and values of the settings. */
final class PlainJinja {
    private static final Pattern CODE = Pattern.compile("(?s)\\{([{%#])-?(.*?)(?:-?[}%#]}|\\z)");
    private static final Pattern TERM = Pattern.compile(
            "\\s*+(?:\"(?<double>[^\"\\\\]*+)\"|'(?<single>[^'\\\\]*+)'|(?<name>[\\w.]++))\\s*+(?:\\|\\s*+(?<filter>url|safe|e)\\b\\s*+)?(?:~|\\z)");
    private static final Pattern ICON = Pattern.compile("include\\s++[\"']\\.icons/([\\w/-]++)\\.svg[\"']");

    private final ConfigValue config;

    PlainJinja(ConfigValue config) {
        this.config = config;
    }

    /** Addresses in the result start at the site's root. There is none if the text holds any other code. */
    Optional<String> htmlOf(String template) {
        StringBuilder html = new StringBuilder();
        int copied = 0;
        for (Matcher code = CODE.matcher(template); code.find(); copied = code.end()) {
            String inside = code.group(2).strip();
            Optional<String> result = switch (code.group(1)) {
                case "{" -> valueOf(inside);
                case "%" -> iconOf(inside);
                default -> Optional.of("");
            };
            if (result.isEmpty()) {
                return Optional.empty();
            }
            html.append(template, copied, code.start()).append(result.get());
        }
        return Optional.of(html.append(template, copied, template.length()).toString());
    }

    private static Optional<String> iconOf(String tag) {
        Matcher icon = ICON.matcher(tag);
        if (!icon.matches()) {
            return Optional.empty();
        }
        return Optional.of("<span class=\"icon\" data-icon=\"" + icon.group(1).replace('/', '-') + "\"></span>");
    }

    /** Reads texts and variables that are joined by tildes. */
    private Optional<String> valueOf(String expression) {
        if (expression.equals("super()")) {
            return Optional.of("");
        }
        StringBuilder value = new StringBuilder();
        Matcher term = TERM.matcher(expression);
        for (int at = 0; at < expression.length(); at = term.end()) {
            if (!term.region(at, expression.length()).lookingAt()) {
                return Optional.empty();
            }
            Optional<String> part = Optional.ofNullable(term.group("double"))
                    .or(() -> Optional.ofNullable(term.group("single")))
                    .or(() -> variable(term.group("name")));
            if (part.isEmpty()) {
                return Optional.empty();
            }
            value.append(Objects.equals(term.group("filter"), "e") ? Escaping.html(part.get()) : part.get());
        }
        return Optional.of(value.toString());
    }

    private Optional<String> variable(String name) {
        if (name.equals("base_url")) {
            return Optional.of(".");
        }
        if (!name.startsWith("config.")) {
            return Optional.empty();
        }
        ConfigValue value = config;
        for (String key : name.substring("config.".length()).split("\\.", -1)) {
            value = value.get(key);
        }
        return Optional.of(value).filter(ConfigValue::isText).map(found -> found.text(""));
    }
}
