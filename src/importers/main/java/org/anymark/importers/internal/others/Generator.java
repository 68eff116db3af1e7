package org.anymark.importers.internal.others;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.site.importer.Project;
import org.anymark.site.support.SitePaths;

/**
 * A generator that is only recognised.
 *
 * @param signs the files that show it, each with a text that it must hold
 * @param doubt the signs that are often only left over, as {@code _config.yml} is from GitHub Pages
 * @param missing what readers will miss
 * @param tooling path patterns for its own files
 * @param staticFolder the folder whose files it publishes at the root, or an empty string
 * @param indexes the names of a folder's own page, if they are not the usual ones
 */
record Generator(
        String name,
        Map<String, String> signs,
        Doubt doubt,
        String missing,
        List<String> tooling,
        String staticFolder,
        List<String> indexes) {
    /**
     * Signs that change how a folder is built only if a further one stands beside them.
     *
     * @param signs an expression for their paths
     * @param further an expression for the name of a file or folder
     */
    record Doubt(String signs, String further) {
        static final Doubt NONE = new Doubt("", "");
    }

    private static final String ANYTHING = "";

    static final List<Generator> ALL = List.of(
            new Generator(
                    "VitePress",
                    signs(
                            ANYTHING,
                            ".vitepress/config.ts",
                            ".vitepress/config.mts",
                            ".vitepress/config.js",
                            ".vitepress/config.mjs"),
                    Doubt.NONE,
                    "its sidebar, its home page's layout, Vue components and <<< imports",
                    List.of("*.vue", "*.ts", "*.mts", "/package.json", "/*lock*", "/public/"),
                    "public",
                    List.of()),
            new Generator(
                    "Hugo",
                    merged(
                            signs(
                                    ANYTHING,
                                    "hugo.toml",
                                    "hugo.yaml",
                                    "hugo.json",
                                    "config/_default/hugo.toml",
                                    "config/_default/config.toml"),
                            signs("(?im)^baseURL\\s*+[=:]", "config.toml", "config.yaml")),
                    new Doubt("config\\.(toml|yaml)", "layouts|archetypes|themes|go\\.mod"),
                    "its theme, menus, permalinks and shortcodes",
                    List.of(
                            "/hugo.*",
                            "/config.*",
                            "/config/",
                            "/layouts/",
                            "/archetypes/",
                            "/themes/",
                            "/resources/",
                            "/public/",
                            "/go.*"),
                    "static",
                    List.of("_index", "index", "README")),
            new Generator(
                    "Jekyll",
                    signs(ANYTHING, "_config.yml"),
                    new Doubt(".*", "_layouts|_includes|_posts|_sass|_data|Gemfile"),
                    "its layouts, permalinks, posts, collections and Liquid tags",
                    List.of("_*", "/Gemfile*", "*.gemspec", "*.scss", "/vendor/")),
            new Generator(
                    "docsify",
                    signs("\\$docsify", "index.html"),
                    Doubt.NONE,
                    "its sidebar, cover page, plugins and #/ addresses",
                    List.of("/index.html", "_sidebar.md", "_navbar.md", "_coverpage.md", "_404.md", "/sw.js")),
            new Generator(
                    "Writerside",
                    signs(ANYTHING, "writerside.cfg"),
                    Doubt.NONE,
                    "its tree of topics, .topic files, variables and XML tags",
                    List.of("/writerside.cfg", "*.tree", "*.list", "*.topic", "/cfg/", "/redirection-rules.xml"),
                    "images",
                    List.of()),
            new Generator(
                    "Sphinx",
                    signs("(?i)sphinx|\\b(html_theme|master_doc|root_doc)\\b", "conf.py", "source/conf.py"),
                    new Doubt(".*", ".*\\.rst|_templates|make\\.bat"),
                    "its reStructuredText pages, toctrees, roles and directives",
                    List.of("*.py", "*.rst", "_build/", "_templates/", "/Makefile", "/make.bat", "/requirements*.txt")),
            new Generator(
                    "Antora",
                    signs(ANYTHING, "antora.yml", "antora-playbook.yml"),
                    new Doubt(".*", "modules|supplemental-ui"),
                    "its AsciiDoc pages and their navigation",
                    List.of("/antora*.yml", "*.adoc", "/supplemental-ui/", "/package*.json")));

    Generator(String name, Map<String, String> signs, Doubt doubt, String missing, List<String> tooling) {
        this(name, signs, doubt, missing, tooling, "", List.of());
    }

    /** The path of the file that shows a folder to be this generator's. */
    Optional<String> signIn(String folder, Project project) {
        for (Map.Entry<String, String> sign : signs.entrySet()) {
            String path = SitePaths.join(folder, sign.getKey());
            if (project.exists(path)
                    && project.find(path, Pattern.compile(sign.getValue())).isPresent()) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    /** Whether this sign is one that may be left over, and nothing beside it shows that the generator is in use. */
    boolean standsAlone(String sign, Project project) {
        return SitePaths.name(sign).matches(doubt.signs())
                && !sign.contains("config/_default/")
                && project.namesIn(SitePaths.folder(sign)).stream().noneMatch(name -> name.matches(doubt.further()));
    }

    private static Map<String, String> signs(String text, String... files) {
        Map<String, String> signs = new TreeMap<>();
        Stream.of(files).forEach(file -> signs.put(file, text));
        return signs;
    }

    private static Map<String, String> merged(Map<String, String> first, Map<String, String> second) {
        Map<String, String> all = new LinkedHashMap<>(first);
        all.putAll(second);
        return all;
    }
}
