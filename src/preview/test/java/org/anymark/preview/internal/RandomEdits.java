package org.anymark.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.site.TestSite;
import org.anymark.site.model.Diagnostic;

/** A writer who changes a site at random. */
final class RandomEdits {
    private final TestSite site;
    private final Path content;
    private final Dice dice;
    private final String plugins;
    private final List<PluginEdits> pluginEdits = new ArrayList<>();

    /** @param exercised the plugins that have edits of their own, with spaces between them */
    RandomEdits(TestSite site, long seed, String plugins, String exercised) throws IOException {
        this.site = site;
        this.content = site.folder().resolve("content");
        this.dice = new Dice(seed);
        this.plugins = plugins;
        for (String name : exercised.split(" ", -1)) {
            switch (name) {
                case "api" -> pluginEdits.add(new ApiEdits(site, dice));
                case "reference" -> pluginEdits.add(new ReferenceEdits(site, dice));
                case "examples" -> pluginEdits.add(new ExampleEdits(site, dice));
                case "docusaurus" -> pluginEdits.add(new DocusaurusEdits(site, dice, false));
                case "imported-docusaurus" -> pluginEdits.add(new DocusaurusEdits(site, dice, true));
                case "wiki" -> pluginEdits.add(new WikiEdits(site, dice));
                case "contents" -> pluginEdits.add(new ContentsEdits(site, dice));
                default -> assertThat(name).isEmpty();
            }
        }
        site.page("home.md", "# Home").file("parts/shared.md", "## Shared");
        site.file("facts/motto.txt", "Motto").file("facts/price.txt", "1");
        site.file("data/shop.yml", "price: 1").file("parts/macro.txt", "Part");
        site.file("theme/components/price.peb", "{{ data.shop.price }}");
        writePluginFiles();
        changeSettings();
        for (int i = 0; i < 8; i++) {
            site.page(anyPage(), anyText());
        }
    }

    /** Makes one change, and says what it was. */
    String next() throws IOException {
        if (!pluginEdits.isEmpty() && dice.oneIn(2)) {
            return dice.pick(pluginEdits).edit();
        }
        List<Path> files;
        try (Stream<Path> all = Files.walk(content)) {
            files = all.filter(Files::isRegularFile)
                    .filter(path -> !path.toString().contains("_category_"))
                    .sorted()
                    .toList();
        }
        Path file = dice.pick(files);
        boolean mayGo = !file.endsWith("home.md");
        switch (dice.below(usesMacros() ? 22 : 15)) {
            case 0, 1 -> site.page(anyPage(), anyText());
            case 2 -> site.file("parts/shared.md", "## " + dice.word() + "\n\n" + anyLink());
            case 3 -> site.page(dice.folder() + "logo.svg", "<svg id='" + dice.below(100_000) + "'/>");
            case 4 -> changeSettings();
            case 5 -> {
                Path target = content.resolve(anyPage());
                Files.createDirectories(target.getParent());
                Files.move(file, mayGo ? target : file, StandardCopyOption.REPLACE_EXISTING);
            }
            case 6 -> Files.deleteIfExists(mayGo ? file : content.resolve(anyPage()));
            case 7 -> moveOrDeleteFolder();
            case 8, 9 -> Files.writeString(file, Files.readString(file) + "\n\n" + anyLink() + "\n");
            case 10 -> site.file("facts/motto.txt", dice.word());
            case 11 -> site.file("facts/price.txt", dice.word());
            case 12 -> Files.writeString(file, Files.readString(file).replaceFirst("(# |title: )", "$1New "));
            case 15, 16 -> site.file("data/shop.yml", "price: " + dice.word());
            case 17 -> site.file("theme/components/price.peb", dice.word() + " {{ data.shop.price }}");
            case 18 -> addOrRemoveComponent();
            case 19 -> site.file("parts/macro.txt", "## " + dice.word() + "\n\n" + anyLink());
            case 20 -> site.file("theme/words.yml", "tip: " + dice.word() + "\ntags: " + dice.word());
            default -> Files.writeString(file, anyText());
        }
        return "a change near " + content.relativize(file);
    }

    /** Undoes the cause of an error: a page whose address is taken goes, and a plugin's missing files come back. */
    String mend(Diagnostic error) throws IOException {
        if (error.code().equals("same-url")) {
            Files.delete(error.file());
        } else {
            assertThat(error.code()).as("%s", error).isIn("missing-folder", "reference");
            writePluginFiles();
        }
        return "after mending " + error.message();
    }

    static void deleteTree(Path top) throws IOException {
        if (Files.exists(top)) {
            try (Stream<Path> all = Files.walk(top)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private void writePluginFiles() throws IOException {
        for (PluginEdits plugin : pluginEdits) {
            plugin.writeFiles();
        }
    }

    /** One text from each plugin that has any. */
    private String fromPlugins(Function<PluginEdits, String> text, String ending) {
        return pluginEdits.stream()
                .map(text)
                .filter(part -> !part.isEmpty())
                .map(part -> part + ending)
                .collect(Collectors.joining());
    }

    private boolean usesMacros() {
        return plugins.contains("macros");
    }

    private void addOrRemoveComponent() throws IOException {
        if (!Files.deleteIfExists(site.folder().resolve("theme/components/box.peb"))) {
            site.file("theme/components/box.peb", "<aside>{{ body }}</aside>");
        }
    }

    private void changeSettings() {
        if (Files.exists(site.folder().resolve("docusaurus.config.js"))) {
            // A site.yml would take its place.
            return;
        }
        site.settings("url: https://example.org/\nurls: " + dice.pick("html", "directory") + "\n"
                + dice.pick("", "title: Manual\n", "nav: [home.md, guide/]\nlenient: true\n", "exclude: [api/]\n")
                + (plugins.contains("languages") ? dice.pick("languages: [de, fr]\n", "languages: [de]\n") : "")
                + "extra: {version: " + dice.below(3) + "}\n" + fromPlugins(PluginEdits::setting, "\n")
                + "plugins: [" + fromPlugins(PluginEdits::listed, ", ") + plugins + "]\n");
    }

    private void moveOrDeleteFolder() throws IOException {
        boolean forth = dice.oneIn(2);
        Path from = content.resolve(forth ? "guide" : "api");
        Path to = content.resolve(forth ? "api" : "guide");
        if (Files.exists(from) && !Files.exists(to)) {
            Files.move(from, to);
        } else {
            deleteTree(from);
        }
    }

    private String anyPage() {
        String name = dice.folder() + dice.name();
        if (!plugins.contains("languages")) {
            return name + ".md";
        }
        return dice.pick(name + ".md", name + ".md", name + ".de.md", "fr/" + name + ".md");
    }

    private String anyText() {
        String frontMatter = dice.pick(
                "",
                "",
                "draft: true\n",
                "tags: [" + dice.word() + "]\n",
                "order: " + dice.below(3) + "\n",
                "title: " + dice.word() + "\naliases: [old" + dice.below(100_000) + ".html]\n");
        frontMatter += fromPlugins(PluginEdits::frontMatter, "\n");
        StringBuilder text = new StringBuilder(frontMatter.isEmpty() ? "" : "---\n" + frontMatter + "---\n");
        for (int i = dice.below(5); i >= 0; i--) {
            text.append(dice.pick(
                            "# " + dice.word(),
                            "## " + dice.word() + " {#proxy}",
                            "## " + dice.word(),
                            anyLink(),
                            "Version {{ version }}",
                            "```" + dice.pick("java", "yaml") + "\nx\n```",
                            "{{#include /parts/shared.md}}"))
                    .append("\n\n");
        }
        text.append(fromPlugins(PluginEdits::markup, "\n\n"));
        if (usesMacros()) {
            text.append(dice.pick(
                    "::children",
                    "::price",
                    ":::box\n" + anyLink() + "\n:::",
                    ":::tip\n:material-home:\n:::",
                    "## {{ data.shop.price }}",
                    "{% include '/../parts/macro.txt' %}"));
        }
        return text.toString();
    }

    private String anyLink() {
        return dice.pick(
                "[[" + dice.word() + "]]",
                "[[proxy]]",
                "[](/" + anyPage() + "#proxy)",
                "[text](" + dice.name() + ".md)",
                "![](logo.svg)");
    }
}
