package org.anymark.importers.internal.docusaurus;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Urls;

/** The names that one MDX file knows, and the values of those of its expressions that need no JavaScript. */
final class MdxScope {
    private static final String QUOTED = "(?:'[^'\\n]*+'|\"[^\"\\n]*+\")";
    private static final Pattern IMPORT =
            Pattern.compile("(?U)\\bimport\\s++(\\w++)[^'\";]{0,200}?from\\s*+(" + QUOTED + ")");
    private static final Pattern CONSTANT =
            Pattern.compile("(?mU)\\bconst\\s++(\\w++)\\s*+=\\s*+(" + QUOTED + "|[\\d.]++)[ \\t]*+(?:;|$)");
    private static final Pattern ADDRESS =
            Pattern.compile("(?:require|useBaseUrl)\\(\\s*+(" + QUOTED + ")\\s*+\\)(?:\\.default)?");
    private static final Pattern TEXT = Pattern.compile(QUOTED + "|`[^`]*+`");

    private final Map<String, String> modules = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();

    /** @param props the attributes of the element that includes this file */
    MdxScope(Map<String, Object> frontMatter, Map<String, String> props) {
        frontMatter.forEach((key, value) -> values.put("frontMatter." + key, value.toString()));
        props.forEach((key, value) -> values.put("props." + key, value));
    }

    void declare(String statements) {
        IMPORT.matcher(statements).results().forEach(found -> modules.put(found.group(1), unquoted(found.group(2))));
        CONSTANT.matcher(statements)
                .results()
                .forEach(found ->
                        values.put(found.group(1), valueOf(found.group(2)).orElse("")));
    }

    /** The path that a name was imported from, or an empty string. */
    String moduleOf(String name) {
        return modules.getOrDefault(name, "");
    }

    /** @param typed an attribute's value, in its quotes or braces */
    Optional<String> valueOfAttribute(String typed) {
        if (typed.isEmpty()) {
            return Optional.of("");
        }
        return typed.startsWith("{")
                ? valueOf(unquoted(typed).strip())
                : Optional.of(Escaping.unescape(unquoted(typed)));
    }

    Optional<String> valueOf(String code) {
        if (code.matches("true|false|[\\d.]++")) {
            return Optional.of(code);
        }
        if (TEXT.matcher(code).matches() && !(code.startsWith("`") && code.matches("(?s).*(?<!\\\\)\\$\\{.*"))) {
            return Optional.of(unquoted(code).replace("\\$", "$"));
        }
        Matcher address = ADDRESS.matcher(code);
        if (address.matches()) {
            String path = unquoted(address.group(1));
            boolean startsAtRoot = code.startsWith("useBaseUrl") && !path.startsWith("/") && !Urls.isExternal(path);
            return Optional.of(startsAtRoot ? "/" + path : addressOf(path));
        }
        if (moduleOf(code).matches("(?i).*\\.(png|jpe?g|gif|svg|webp|avif|mp4|webm|pdf|zip)")) {
            return Optional.of(addressOf(moduleOf(code)));
        }
        // What a partial was not given is undefined, which React does not show.
        return Optional.ofNullable(values.getOrDefault(code, code.matches("props\\.(?!children$)\\w++") ? "" : null));
    }

    /** The link to a file that is imported. */
    static String addressOf(String module) {
        return module.replaceFirst("^@site(/static)?/", "/");
    }

    private static String unquoted(String typed) {
        return typed.substring(1, typed.length() - 1);
    }
}
