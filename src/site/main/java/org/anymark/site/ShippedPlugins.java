package org.anymark.site;

import java.util.List;
import org.anymark.epa.Plugin;
import org.anymark.site.internal.builtin.Backlinks;
import org.anymark.site.internal.builtin.ExternalLinks;
import org.anymark.site.internal.builtin.GitHubPages;
import org.anymark.site.internal.builtin.LlmsText;
import org.anymark.site.internal.builtin.NavigationTree;
import org.anymark.site.internal.builtin.RedirectPages;
import org.anymark.site.internal.builtin.Sitemap;
import org.anymark.site.internal.builtin.UnfilledVariables;
import org.anymark.site.internal.builtin.Variables;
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
import org.anymark.site.internal.builtin.icons.BlankIcons;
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

/** The one list of the shipped plugins. Each describes itself, and this gives only the order in which they run. */
final class ShippedPlugins {
    static final List<Class<? extends Plugin>> ALL = List.of(
            Mdx.class,
            Docusaurus.class,
            Wiki.class,
            MavenSite.class,
            Contents.class,
            IncludeMarkdown.class,
            CodeInclude.class,
            Macros.class,
            Variables.class,
            MarkdownInclude.class,
            Critic.class,
            TagPages.class,
            ApiLinks.class,
            Examples.class,
            LastUpdated.class,
            Backlinks.class,
            ExternalLinks.class,
            LlmsText.class,
            GitHubPages.class,
            HeadHtml.class,
            Analytics.class,
            VersionSelector.class,
            // From here on, plugins are on by default, or themes ask for them. So they see the changes of all others.
            DataFiles.class,
            UnfilledVariables.class,
            UncompiledExamples.class,
            LanguageLinks.class,
            Components.class,
            Annotations.class,
            IconPlugin.class,
            BlankIcons.class,
            NavigationTree.class,
            Libraries.class,
            Search.class,
            RedirectPages.class,
            Sitemap.class,
            PrintPlugin.class);

    private ShippedPlugins() {}
}
