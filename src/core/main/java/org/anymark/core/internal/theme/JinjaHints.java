package org.anymark.core.internal.theme;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What to write in place of the names and forms that people bring from MkDocs and its Jinja templates. The nearest
 * spelling would mislead there. Each answer is the end of a message, from its semicolon on.
 */
public final class JinjaHints {
    private static final Map<String, String> TAGS = Map.of(
            "elif", "{% elseif %}",
            "raw", "{% verbatim %}",
            "endraw", "{% endverbatim %}",
            "with", "{% set name = value %}",
            "endset", "{% set name = value %}, which has no body");
    private static final Map<String, String> FILTERS = Map.of(
            "safe", "the filter 'raw'",
            "e", "the filter 'escape'",
            "d", "the filter 'default'",
            "count", "the filter 'length'",
            "truncate", "the filter 'abbreviate'",
            "url", "the function url('…')");
    private static final Map<String, String> FUNCTIONS = Map.of("super", "parent()");
    private static final Map<String, String> VARIABLES = Map.of(
            "config", "'site', as in site.title or site.extra",
            "extra", "site.extra",
            "base_url", "'root'",
            "nav", "navigation.items",
            "True", "true",
            "False", "false",
            "None", "null");
    private static final Map<String, String> FIELDS = Map.ofEntries(
            entry("is_homepage", "page.isHome"),
            entry("canonical_url", "page.canonical"),
            entry("edit_url", "page.editUrl"),
            entry("abs_url", "page.url or page.canonical"),
            entry("previous_page", "page.previous"),
            entry("next_page", "page.next"),
            entry("ancestors", "page.breadcrumbs"),
            entry("site_name", "site.title"),
            entry("site_description", "site.description"),
            entry("site_url", "site.url"),
            entry("repo_url", "site.repo"),
            entry("active", "isCurrent"),
            entry("is_section", "isSection"));
    private static final Map<String, String> BLOCKS = Map.of(
            "announce", "banner",
            "htmltitle", "title",
            "site_meta", "meta",
            "site_nav", "sidebar",
            "site_name", "brand",
            "next_prev", "pager",
            "analytics", "extraHead",
            "libs", "extraHead");

    private static final Pattern INLINE_IF = Pattern.compile("^\\{(\\{|%-?\\s*set\\b).*\\sif\\s", Pattern.DOTALL);
    private static final Pattern IN_OPERATOR = Pattern.compile("^(?!\\{%-?\\s*for\\b).*\\sin\\s", Pattern.DOTALL);
    private static final Pattern TWO_LOOP_VARIABLES = Pattern.compile("^\\{%-?\\s*for\\s+\\w+\\s*,");
    private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");

    private JinjaHints() {}

    static Optional<String> tag(String name) {
        return advice(TAGS, name);
    }

    public static Optional<String> filter(String name) {
        return advice(FILTERS, name);
    }

    public static Optional<String> function(String name) {
        return advice(FUNCTIONS, name);
    }

    public static Optional<String> variable(String name) {
        return advice(VARIABLES, name);
    }

    public static Optional<String> field(String name) {
        return advice(FIELDS, name);
    }

    public static Optional<String> template(String file) {
        if (file.equals("base.html") || file.equals("main.html")) {
            return Optional.of("; the template of pages is page.peb");
        }
        return Optional.empty();
    }

    /** The name of our block for the same purpose. */
    static Optional<String> blockFor(String name) {
        return Optional.ofNullable(BLOCKS.get(name));
    }

    /** @param code a whole tag or expression that Pebble could not read */
    public static Optional<String> syntax(String code) {
        String unquoted = QUOTED.matcher(code).replaceAll("''");
        if (INLINE_IF.matcher(unquoted).find()) {
            return Optional.of("; for 'a if test else b' write 'test ? a : b'");
        }
        if (TWO_LOOP_VARIABLES.matcher(unquoted).find()) {
            return Optional.of("; write {% for entry in map %}, and then entry.key and entry.value");
        }
        if (IN_OPERATOR.matcher(unquoted).find()) {
            return Optional.of("; for 'item in list' write 'list contains item'");
        }
        return Optional.empty();
    }

    private static Optional<String> advice(Map<String, String> replacements, String name) {
        return Optional.ofNullable(replacements.get(name)).map(replacement -> "; write " + replacement);
    }
}
