package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;

/**
 * The options of supported extensions that have no translation. Each either changes nothing for readers, or is reported
 * with its effect. An option that is named neither here nor in {@link MarkdownExtensions} gets the general warning.
 */
final class ExtensionOptions {
    /** The dialect reads the markup of these whether they are named or not, or the theme does their work. */
    private static final Set<String> ALWAYS_ON = Set.of(
            "admonition",
            "fenced_code",
            "footnotes",
            "md_in_html",
            "meta",
            "tables",
            "pymdownx.b64",
            "pymdownx.betterem",
            "pymdownx.details",
            "pymdownx.escapeall",
            "pymdownx.extrarawhtml",
            "pymdownx.inlinehilite",
            "pymdownx.pathconverter",
            "pymdownx.tabbed",
            "pymdownx.tasklist");

    /** By extension, the options that choose class names, tags or tools, or that only tune an option which is reported. */
    private static final Map<String, String> WITHOUT_LOSS = Map.ofEntries(
            Map.entry(
                    "codehilite",
                    "css_class guess_lang lang_prefix noclasses pygments_formatter pygments_style use_pygments"),
            Map.entry("fenced_code", "lang_prefix"),
            Map.entry("footnotes", "BACKLINK_TEXT BACKLINK_TITLE UNIQUE_IDS"),
            Map.entry("mdx_math", "add_preview"),
            Map.entry("tables", "use_align_attribute"),
            Map.entry("pymdownx.arithmatex", "block_tag generic inline_tag preview tex_block_wrap tex_inline_wrap"),
            Map.entry("pymdownx.b64", "base_path restrict_path root_path"),
            Map.entry("pymdownx.blocks.admonition", "types"),
            Map.entry("pymdownx.blocks.tab", "alternate_style combine_header_slug separator"),
            Map.entry(
                    "pymdownx.emoji", "alt emoji_generator emoji_index options remove_variation_selector strict title"),
            Map.entry("pymdownx.escapeall", "hardbreak"),
            Map.entry(
                    "pymdownx.highlight",
                    "auto_title_map code_attr_on_pre css_class guess_lang language_prefix line_spans linenums_class"
                            + " linenums_special linenums_style noclasses pygments_lang_class pygments_style stripnl"
                            + " use_pygments"),
            Map.entry("pymdownx.inlinehilite", "css_class style_plain_text"),
            Map.entry("pymdownx.keys", "class strict"),
            Map.entry(
                    "pymdownx.magiclink",
                    "custom labels normalize_issue_symbols provider repo shortener_user_exclude user"),
            Map.entry("pymdownx.pathconverter", "absolute base_path file_scheme relative_path tags"),
            Map.entry(
                    "pymdownx.snippets",
                    "backoff_factor max_retries url_download url_max_size url_request_headers url_timeout"),
            Map.entry("pymdownx.superfences", "css_class preserve_tabs relaxed_headers"),
            Map.entry("pymdownx.tabbed", "alternate_style combine_header_slug separator"),
            Map.entry("pymdownx.tasklist", "custom_checkbox"));

    private static final List<String> SMART_SYMBOLS = List.of(
            "trademark",
            "copyright",
            "registered",
            "plusminus",
            "arrows",
            "notequal",
            "fractions",
            "ordinal_numbers",
            "care_of");

    private static final String ONLY_BETWEEN_WORDS = "inside a word its signs stay text";

    private static final Pattern NUMBERED_CAPTION = Pattern.compile("/// *+(figure|table)-caption\\b");
    private static final Pattern NUMBERED_FENCE = Pattern.compile("linenums=");

    private ExtensionOptions() {}

    static boolean isAlwaysOn(String extension) {
        return ALWAYS_ON.contains(extension);
    }

    static void check(AddOn extension, ProjectImport imported) {
        String withoutLoss = WITHOUT_LOSS.get(extension.name());
        if (withoutLoss != null) {
            extension.options().ignore(withoutLoss.split(" ", -1));
        }
        switch (extension.name()) {
            case "footnotes" -> checkFootnotes(extension);
            case "smarty" -> checkSmarty(extension);
            case "pymdownx.arithmatex" ->
                extension.reportIfOff("smart_dollar", "a formula cannot start or end with a space");
            case "pymdownx.betterem" -> checkBetterEm(extension, imported);
            case "pymdownx.blocks.caption" ->
                imported.reportWhereUsed(NUMBERED_CAPTION, "numbering captions", "a caption has only its text");
            case "pymdownx.caret" -> extension.reportIfOff("smart_insert", ONLY_BETWEEN_WORDS);
            case "pymdownx.mark" -> extension.reportIfOff("smart_mark", ONLY_BETWEEN_WORDS);
            // Tildes count inside a word too, which is all that turning this option off asks for.
            case "pymdownx.tilde" -> extension.options().ignore("smart_delete");
            case "pymdownx.escapeall" -> extension.reportIfOn("nbsp", "a backslash before a space stays text");
            case "pymdownx.highlight" -> checkHighlight(extension, imported);
            case "pymdownx.keys" -> extension.reportIfOn("camel_case", "write a key's name with hyphens");
            case "pymdownx.magiclink" -> checkMagicLink(extension);
            case "pymdownx.smartsymbols" ->
                SMART_SYMBOLS.forEach(symbol -> extension.reportIfOff(symbol, "those symbols are still replaced"));
            case "pymdownx.snippets" -> checkSnippetEncoding(extension);
            case "pymdownx.tabbed", "pymdownx.blocks.tab" -> checkTabIds(extension, imported);
            case "pymdownx.tasklist" -> extension.reportIfOn("clickable_checkbox", "readers cannot tick the boxes");
            default -> {}
        }
    }

    private static void checkFootnotes(AddOn footnotes) {
        footnotes.reportUnless("PLACE_MARKER", "///Footnotes Go Here///", "footnotes stand at the end of the page");
        footnotes.reportUnless("SUPERSCRIPT_TEXT", "{}", "a footnote's mark is its number alone");
        footnotes.reportUnless("SEPARATOR", ":", "footnotes have other ids");
        footnotes.reportIfOn("USE_DEFINITION_ORDER", "footnotes are numbered in the order of use");
    }

    private static void checkSmarty(AddOn smarty) {
        smarty.reportIfOff("smart_quotes", "quotes are still curled");
        smarty.reportIfOff("smart_dashes", "'--' still becomes a dash");
        smarty.reportIfOff("smart_ellipses", "'...' still becomes an ellipsis");
        smarty.reportIfOn("smart_angled_quotes", "'<<' and '>>' stay as typed");
        smarty.reportIfOn("substitutions", "quotes are curled the English way");
    }

    private static void checkBetterEm(AddOn betterEm, ProjectImport imported) {
        ConfigValue smart = betterEm.option("smart_enable");
        if (!smart.text("underscore").equals("underscore")) {
            String message =
                    "'smart_enable' has no effect: inside a word, '*' always marks emphasis and '_' never does";
            imported.noteOtherLooks(smart.location(), message);
        }
    }

    private static void checkHighlight(AddOn highlight, ProjectImport imported) {

        highlight.reportIfOn("auto_title", "only fences that have a title show one");
        highlight.reportIfOn("default_lang", "fences that name no language are not highlighted");
        for (String option : List.of("anchor_linenums", "line_anchors")) {
            if (AddOn.isOn(highlight.option(option)) && hasNumberedFences(highlight, imported)) {
                highlight.reportOption(option, "line numbers are not links");
            }
        }
        for (ConfigValue alias : highlight.option("extend_pygments_lang").items()) {
            String name = alias.get("name").text("");
            String language = alias.get("lang").text("");
            alias.ignoreAll();
            Pattern fence = Pattern.compile("(?:```|~~~) ?" + Pattern.quote(name) + "(?![\\w-])");
            if (!name.equals(language) && imported.findInPages(fence).isPresent()) {
                String message = "fences marked '" + name + "' are not highlighted as '" + language + "'";
                imported.noteOtherLooks(alias.location(), message);
            }
        }
    }

    private static void checkMagicLink(AddOn links) {
        links.reportIfOn("repo_url_shorthand", "'#12' and '@name' are not links");
        links.reportIfOn("social_url_shorthand", "'@service:name' is not a link");
        for (String option : List.of("hide_protocol", "repo_url_shortener", "social_url_shortener")) {
            links.reportIfOn(option, "a link shows its whole address");
        }
    }

    private static void checkSnippetEncoding(AddOn snippets) {
        if (!snippets.option("encoding").text("utf-8").matches("(?i)utf[-_]?(8|16).*|ascii")) {
            snippets.reportOption("encoding", "a snippet that is not UTF-8 or UTF-16 is read as Windows-1252");
        }
    }

    private static boolean hasNumberedFences(AddOn highlight, ProjectImport imported) {
        return AddOn.isOn(highlight.option("linenums"))
                || imported.findInPages(NUMBERED_FENCE).isPresent();
    }

    /** Nothing is lost but the address that a reader could copy, and the link check reports the site's own links. */
    private static void checkTabIds(AddOn tabs, ProjectImport imported) {
        ConfigValue slugify = tabs.option("slugify");
        if (AddOn.isOn(slugify)) {
            slugify.ignoreAll();
            imported.noteOtherLooks(
                    slugify.location(),
                    "a tab has no address of its own, so a link to one leads to the top of its page");
        }
    }
}
