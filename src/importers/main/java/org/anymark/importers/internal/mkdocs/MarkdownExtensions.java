package org.anymark.importers.internal.mkdocs;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.DialectTable;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;

/** Translates {@code markdown_extensions} into changes to the {@code mkdocs} dialect. */
final class MarkdownExtensions {
    /** The dialect's patterns that would change ordinary text. Each is removed unless an extension asks for it. */
    private static final List<String> OPTIONAL_PATTERNS = List.of(
            "abbreviation",
            "inlineAttributes",
            "definitionList",
            "mathBlock",
            "mathInline",
            "mathBrackets",
            "mathParagraph",
            "superscript",
            "insert",
            "emoji",
            "keys",
            "mark",
            "snippet",
            "subscript",
            "strikethrough");

    /** The extensions that {@code extra} stands for. */
    private static final List<String> EXTRA =
            List.of("abbr", "attr_list", "def_list", "fenced_code", "footnotes", "md_in_html", "tables");

    private static final List<String> BLOCKS = List.of(
            "pymdownx.blocks.admonition",
            "pymdownx.blocks.caption",
            "pymdownx.blocks.details",
            "pymdownx.blocks.html",
            "pymdownx.blocks.tab");

    /** What readers miss without the well-known extensions that are not supported. */
    private static final Map<String, String> EFFECTS = Map.of(
            "mkautodoc", "':::' lines stay text, in place of the API reference",
            "mkdocs-click", "':::' lines stay text, in place of the command reference",
            "mdx_include", "'{!file!}' stays text; use pymdownx.snippets instead",
            "pymdownx.fancylists", "items that start with a letter or a Roman numeral stay text",
            "pymdownx.progressbar", "progress bars stay text",
            "pymdownx.striphtml", "comments and attributes stay in the HTML",
            "wikilinks", "'[[links]]' stay text");

    private static final Pattern DEFINE_BLOCK = Pattern.compile("/// *+define\\b");
    private static final Pattern CALLOUT = Pattern.compile("(?m)^[ \\t]*+(?:>[?!]? )?[A-Z]{2,}+:(?: |$)");

    private final ProjectImport imported;
    private final DialectTable dialect;
    private final Set<String> kept = new HashSet<>();

    MarkdownExtensions(ProjectImport imported) {
        this.imported = imported;
        this.dialect = new DialectTable(imported.site().table("dialect").set("extends", "mkdocs"));
    }

    void translate(ConfigValue extensions) {
        imported.site().set("toc", TocOptions.DEEPEST_LEVEL);
        for (AddOn extension : AddOn.listOf(extensions)) {
            translate(new AddOn(shortName(extension.name()), extension.options()));
        }
        for (String pattern : OPTIONAL_PATTERNS) {
            if (!kept.contains(pattern)) {
                dialect.remove(pattern, extensions.location());
            }
        }
    }

    /** An extension may also be named by its module and its class. */
    private static String shortName(String name) {
        return name.replaceFirst("^markdown\\.extensions\\.", "").replaceFirst(":.*", "");
    }

    private void translate(AddOn extension) {
        switch (extension.name()) {
            case "extra", "pymdownx.extra" -> translateExtra(extension);
            case "toc" -> new TocOptions(extension, imported, dialect).translate();

            case "abbr" -> kept.add("abbreviation");
            case "attr_list" -> kept.add("inlineAttributes");
            case "def_list" -> kept.add("definitionList");
            case "pymdownx.mark" -> kept.add("mark");
            case "pymdownx.caret" -> {
                keepUnlessOff("superscript", extension.option("superscript"));
                keepUnlessOff("insert", extension.option("insert"));
            }
            case "pymdownx.tilde" -> {
                keepUnlessOff("subscript", extension.option("subscript"));
                keepUnlessOff("strikethrough", extension.option("delete"));
            }
            case "pymdownx.keys" -> translateKeys(extension);
            case "pymdownx.emoji" -> translateEmoji(extension);
            case "pymdownx.arithmatex" -> translateArithmatex(extension);
            case "mdx_math" -> translateMdxMath(extension);
            case "pymdownx.snippets" -> translateSnippets(extension);

            case "markdown_include.include" -> TextPlugins.translateMarkdownInclude(extension, imported);
            case "pymdownx.critic" -> TextPlugins.translateCritic(extension, imported);
            case "codehilite" -> {
                dialect.options().set("codeIndented.languageLine", true);
                translateLineNumbers(extension);
            }
            case "pymdownx.highlight" -> translateLineNumbers(extension);
            case "nl2br" -> dialect.add("lineBreak", extension.location());
            case "smarty" -> dialect.add("smartPunctuation", extension.location());
            case "pymdownx.magiclink" -> dialect.add("bareUrl", extension.location());
            case "pymdownx.smartsymbols" -> dialect.add("smartSymbols", extension.location());

            case "pymdownx.saneheaders" -> dialect.options().set("pythonHeader.space", "required");
            case "sane_lists" -> dialect.options().set("fourSpaceList.sane", true);
            case "mdx_breakless_lists" -> dialect.options().set("fourSpaceList.interrupts", true);
            case "mdx_truly_sane_lists" -> translateTrulySaneLists(extension);
            case "pymdownx.superfences" -> translateSuperFences(extension);

            case "github-callouts", "gfm_admonition" -> reportAlerts(extension);
            case "pymdownx.quotes" -> {
                if (AddOn.isOn(extension.option("callouts"))) {
                    reportAlerts(extension);
                }
            }
            case "callouts" -> reportCallouts(extension);
            case "pymdownx.blocks.definition" -> {
                dialect.add("slashBlock", extension.location());
                imported.reportWhereUsed(DEFINE_BLOCK, "the block 'define'", "it holds paragraphs and no definitions");
            }
            default -> translateOther(extension);
        }
        ExtensionOptions.check(extension, imported);
    }

    private void translateOther(AddOn extension) {
        String name = extension.name();
        if (BLOCKS.contains(name)) {
            dialect.add("slashBlock", extension.location());
        } else if (!ExtensionOptions.isAlwaysOn(name)) {
            String effect = EFFECTS.getOrDefault(name, "it is not run, so any markup of its own stays text");
            extension.options().unsupported("the extension '" + name + "'", effect);
        }
    }

    /** The options of {@code extra} are those of its extensions, under their names. */
    private void translateExtra(AddOn extra) {
        EXTRA.forEach(name -> translate(new AddOn(name, extra.option(name))));
        for (ConfigValue options : extra.options().entries()) {
            if (!EXTRA.contains(options.key())) {
                translate(new AddOn(shortName(options.key()), options));
            }
        }
    }

    private void keepUnlessOff(String pattern, ConfigValue option) {
        if (!option.isSet() || AddOn.isOn(option)) {
            kept.add(pattern);
        }
    }

    private void translateLineNumbers(AddOn highlighter) {
        if (AddOn.isOn(highlighter.option("linenums"))) {
            dialect.options().set("codeWithBackticks.linenums", true).set("codeWithTildes.linenums", true);
        }
    }

    private void translateKeys(AddOn keys) {
        kept.add("keys");
        ConfigValue separator = keys.option("separator");
        if (!separator.text("+").equals("+")) {
            dialect.options().set("keys.separator", separator.text(""), separator.location());
        }
    }

    private void translateEmoji(AddOn emoji) {
        kept.add("emoji");
        List<ConfigValue> folders = emoji.option("options").get("custom_icons").items().stream()
                .filter(folder -> !imported.project().filesIn(folder.text("")).isEmpty())
                .toList();
        if (folders.isEmpty()) {
            return;
        }
        SettingsTable options = imported.plugin("icons", emoji.location());
        folders.forEach(folder -> options.list("folders").add(folder.text(""), folder.location()));
    }

    private void translateArithmatex(AddOn math) {
        List<String> inline = namesIn(math.option("inline_syntax"), List.of("dollar", "round"));
        List<String> block = namesIn(math.option("block_syntax"), List.of("dollar", "square", "begin"));
        if (inline.contains("dollar")) {
            kept.add("mathInline");
        }
        if (inline.contains("round")) {
            kept.add("mathBrackets");
        }
        if (block.contains("dollar")) {
            kept.add("mathBlock");
        }
        if (block.contains("square") || block.contains("begin")) {
            kept.add("mathParagraph");
        }
        if (block.contains("square") != block.contains("begin")) {
            math.reportOption("block_syntax", "both '\\[' and '\\begin' start a formula");
        }
    }

    private static List<String> namesIn(ConfigValue list, List<String> usual) {
        if (!list.isSet()) {
            return usual;
        }
        return list.items().stream().map(item -> item.text("")).toList();
    }

    private void translateMdxMath(AddOn math) {
        kept.addAll(List.of("mathBlock", "mathBrackets", "mathParagraph"));
        if (AddOn.isOn(math.option("enable_dollar_delimiter"))) {
            kept.add("mathInline");
        }
    }

    private void translateSnippets(AddOn extension) {
        kept.add("snippet");
        SettingsTable snippets = imported.site().table("snippets");
        for (ConfigValue base : extension.option("base_path").items()) {
            String path = base.text(".").replace("$config_dir", ".").replace("$docs_dir", imported.content());
            if (path.equals(MkDocsFile.PAGES_FOLDER)) {
                base.unsupported("a 'base_path' that follows the page", "snippets beside a page are not found");
            } else {
                snippets.list("paths").addOnce(path, base.location());
            }
        }
        if (extension.option("restrict_base_path").flag(true)) {
            snippets.set("restrict", true);
        }
        for (ConfigValue snippet : extension.option("auto_append").items()) {
            snippets.list("append").add(snippet.text(""), snippet.location());
        }
        if (AddOn.isOn(extension.option("dedent_subsections"))) {
            snippets.set("dedent", true);
        }
        if (AddOn.isOn(extension.option("check_paths"))) {
            List.of("missing-include", "missing-region", "outside-project")
                    .forEach(code -> imported.setLevel(code, "warning"));
        }
    }

    private void translateTrulySaneLists(AddOn lists) {
        if (lists.option("truly_sane").flag(true)) {
            dialect.options().set("fourSpaceList.sane", true);
        }
        String indent = lists.option("nested_indent").text("2");
        if (!indent.matches("[234]")) {
            lists.reportOption("nested_indent", "a nested list is indented by two columns");
            indent = "2";
        }
        dialect.options().set("fourSpaceList.indent", Integer.parseInt(indent));
    }

    private void translateSuperFences(AddOn fences) {
        if (AddOn.isOn(fences.option("disable_indented_code_blocks"))) {
            dialect.remove("codeIndented", fences.location());
        }
        for (ConfigValue fence : fences.option("custom_fences").items()) {
            String name = fence.get("name").text("");
            if (name.equals("mermaid")) {
                fence.ignoreAll();
            } else {
                fence.unsupported("the custom fence '" + name + "'", "its blocks are shown as code");
            }
        }
    }

    private void reportAlerts(AddOn extension) {
        Alerts.reportThoseThatStayQuotes("the extension '" + extension.name() + "'", imported);
    }

    private void reportCallouts(AddOn callouts) {
        callouts.options().ignoreAll();
        String effect = "a paragraph that starts with a word such as 'NOTE:' is not a note";
        imported.reportWhereUsed(CALLOUT, "the extension 'callouts'", effect);
    }
}
