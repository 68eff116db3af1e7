package org.anymark.importers.internal.mdbook;

import java.util.ArrayList;
import java.util.List;
import org.anymark.importers.internal.common.DialectTable;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;

/** Translates the book's options for Markdown, and its preprocessors, into changes to the {@code gfm} dialect. */
final class BookMarkup {
    private final ConfigValue config;
    private final ConfigValue html;
    private final SettingsTable site;
    private final DialectTable dialect;

    BookMarkup(ConfigValue config, ProjectImport imported) {
        this.config = config;
        this.html = config.get("output").get("html");
        this.site = imported.site();
        this.dialect =
                new DialectTable(site.table("dialect").set("extends", "gfm").set("headerIds", "mdbook"));
    }

    /** Whether mdBook runs one of its own two preprocessors, {@code links} and {@code index}. */
    static boolean runsPreprocessor(String name, ConfigValue config) {
        return config.get("build").get("use-default-preprocessors").flag(true)
                || config.get("preprocessor").get(name).isSet();
    }

    void translate() {
        site.set("directives", runsPreprocessor("links", config) ? "mdbook" : "none");
        if (!runsPreprocessor("index", config)) {
            site.list("indexes").add("index", config.location());
        }
        translateHiddenLines(html.get("code").get("hidelines"));
        translateOptions();
        config.get("preprocessor").entries().forEach(this::translatePreprocessor);
    }

    private void translateHiddenLines(ConfigValue hidelines) {
        dialect.add("hiddenLines", config.location());
        List<String> prefixes = new ArrayList<>();
        for (ConfigValue prefix : hidelines.entries()) {
            prefixes.add(prefix.key() + "=" + prefix.text(""));
        }
        if (!prefixes.isEmpty()) {
            dialect.options().set("hiddenLines.prefixes", String.join(" ", prefixes), hidelines.location());
        }
    }

    private void translateOptions() {
        dialect.options().set("header.attributes", true).set("header.bareAttributes", true);
        if (html.get("definition-lists").flag(true)) {
            dialect.add("definitionList", html.location());
            dialect.options().set("definitionList.colonTerms", false).set("definitionList.ids", true);
        }
        if (!html.get("admonitions").flag(true)
                && !config.get("preprocessor").get("alerts").isSet()) {
            dialect.remove("alert", html.location());
        }
        boolean curlsByOlderName = html.get("curly-quotes").flag(false);
        if (html.get("smart-punctuation").flag(curlsByOlderName)) {
            dialect.add("smartPunctuation", html.location());
        }
        if (html.get("mathjax-support").flag(false)) {
            for (String pattern : List.of("mathBrackets", "mathParagraph")) {
                dialect.add(pattern, html.location());
                dialect.options().set(pattern + ".doubled", true);
            }
        }
    }

    private void translatePreprocessor(ConfigValue preprocessor) {
        // These say how and when mdBook starts a preprocessor.
        preprocessor.ignore("command", "renderer", "renderers", "before", "after", "optional");
        String what = "the preprocessor '" + preprocessor.key() + "'";
        switch (preprocessor.key()) {
            case "links", "index", "mermaid", "alerts" -> {}
            case "katex" -> {
                dialect.add("mathBlock", preprocessor.location());
                dialect.add("mathInline", preprocessor.location());
                preprocessor.ignore("output", "no-css", "static-css", "pre-render", "include-src");
                preprocessor.ignore("throw-on-error", "error-color", "max-expand", "max-size", "min-rule-thickness");
            }
            case "admonish" ->
                preprocessor.unsupported(what, "its 'admonish' blocks are shown as code; write '> [!NOTE]' instead");
            case "toc" ->
                preprocessor.unsupported(
                        what, "'<!-- toc -->' gives nothing, but each page has a table of contents beside it");
            default ->
                preprocessor.unsupported(what, "it is not run, so its markup stays text and what it adds is missing");
        }
    }
}
