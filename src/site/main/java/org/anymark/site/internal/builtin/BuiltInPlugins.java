package org.anymark.site.internal.builtin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.epa.Plugin;
import org.anymark.site.internal.builtin.annotations.Annotations;
import org.anymark.site.internal.builtin.api.ApiLinks;
import org.anymark.site.internal.builtin.components.Components;
import org.anymark.site.internal.builtin.contents.Contents;
import org.anymark.site.internal.builtin.critic.Critic;
import org.anymark.site.internal.builtin.data.DataFiles;
import org.anymark.site.internal.builtin.docusaurus.Docusaurus;
import org.anymark.site.internal.builtin.examples.Examples;
import org.anymark.site.internal.builtin.examples.UncompiledExamples;
import org.anymark.site.internal.builtin.head.Analytics;
import org.anymark.site.internal.builtin.head.HeadHtml;
import org.anymark.site.internal.builtin.history.LastUpdated;
import org.anymark.site.internal.builtin.icons.IconPlugin;
import org.anymark.site.internal.builtin.includes.CodeInclude;
import org.anymark.site.internal.builtin.includes.IncludeMarkdown;
import org.anymark.site.internal.builtin.includes.MarkdownInclude;
import org.anymark.site.internal.builtin.languages.LanguageLinks;
import org.anymark.site.internal.builtin.library.Libraries;
import org.anymark.site.internal.builtin.macros.Macros;
import org.anymark.site.internal.builtin.mdx.Mdx;
import org.anymark.site.internal.builtin.print.PrintPlugin;
import org.anymark.site.internal.builtin.search.Search;
import org.anymark.site.internal.builtin.tags.TagPages;
import org.anymark.site.internal.builtin.versions.VersionSelector;
import org.anymark.site.internal.builtin.wiki.Wiki;
import org.anymark.site.internal.importer.mavensite.MavenSite;

/** The shipped plugins by name. */
public final class BuiltInPlugins {
    /** In the order they run when the settings do not name them. */
    public static final List<String> NAMES = List.of(
            "data",
            "mdx",
            "docusaurus",
            "wiki",
            "maven-site",
            "contents",
            "include-markdown",
            "codeinclude",
            "macros",
            "variables",
            "markdown-include",
            "critic",
            "tags",
            "api",
            "examples",
            "last-updated",
            "languages",
            "components",
            "annotations",
            "icons",
            "backlinks",
            "external-links",
            "llms-txt",
            "github-pages",
            "head",
            "analytics",
            "versions",
            "navigation",
            "libraries",
            "search",
            "redirects",
            "sitemap",
            "print");

    /** Those that are on unless turned off. A theme may ask for more. */
    public static final List<String> ALWAYS =
            List.of("data", "languages", "components", "annotations", "icons", "redirects", "sitemap");

    private BuiltInPlugins() {}

    public static Plugin create(String name) {
        return switch (name) {
            case "variables" -> new Variables(System.getenv());
            case "data" -> new DataFiles();
            case "macros" -> new Macros();
            case "include-markdown" -> new IncludeMarkdown();
            case "codeinclude" -> new CodeInclude();
            case "markdown-include" -> new MarkdownInclude();

            case "mdx" -> new Mdx();
            case "docusaurus" -> new Docusaurus();
            case "wiki" -> new Wiki();
            case "maven-site" -> new MavenSite();
            case "contents" -> new Contents();
            case "critic" -> new Critic();
            case "head" -> new HeadHtml();
            case "analytics" -> new Analytics();
            case "tags" -> new TagPages();
            case "components" -> new Components();
            case "languages" -> new LanguageLinks();
            case "api" -> new ApiLinks();
            case "examples" -> new Examples();
            case "annotations" -> new Annotations();
            case "icons" -> new IconPlugin();
            case "last-updated" -> new LastUpdated(System.getenv());
            case "backlinks" -> new Backlinks();
            case "external-links" -> new ExternalLinks();
            case "llms-txt" -> new LlmsText();
            case "github-pages" -> new GitHubPages();
            case "versions" -> new VersionSelector();
            case "navigation" -> new NavigationTree();
            case "libraries" -> new Libraries();
            case "search" -> new Search();
            case "redirects" -> new RedirectPages();
            case "sitemap" -> new Sitemap();
            case "print" -> new PrintPlugin();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /**
     * What runs in place of a plugin that is not on.
     *
     * @param isTurnedOff whether the settings say so, or else only leave it off
     * @param named the plugins that the settings turn on
     */
    public static Optional<Plugin> standInFor(String name, boolean isTurnedOff, Set<String> named) {
        if (name.equals("icons")) {
            return Optional.of(IconPlugin.turnedOff());
        }
        if (name.equals("variables") && !isTurnedOff && !named.contains("macros")) {
            return Optional.of(new UnfilledVariables());
        }
        if (name.equals("examples") && !isTurnedOff) {
            return Optional.of(new UncompiledExamples());
        }
        return Optional.empty();
    }
}
