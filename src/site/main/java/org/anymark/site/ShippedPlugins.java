package org.anymark.site;

import java.util.List;
import org.anymark.epa.Plugin;
import org.anymark.importers.internal.docusaurus.Docusaurus;
import org.anymark.importers.internal.docusaurus.Mdx;
import org.anymark.importers.internal.mavensite.MavenSite;
import org.anymark.importers.internal.original.Contents;
import org.anymark.importers.internal.wiki.Wiki;
import org.anymark.jvm.internal.api.ApiLinks;
import org.anymark.jvm.internal.api.UnlinkedNames;
import org.anymark.jvm.internal.examples.Examples;
import org.anymark.jvm.internal.examples.ShownExamples;
import org.anymark.jvm.internal.reference.ReferencePlugin;
import org.anymark.plugins.internal.analytics.Analytics;
import org.anymark.plugins.internal.annotations.Annotations;
import org.anymark.plugins.internal.backlinks.Backlinks;
import org.anymark.plugins.internal.components.Components;
import org.anymark.plugins.internal.critic.Critic;
import org.anymark.plugins.internal.data.DataFiles;
import org.anymark.plugins.internal.externallinks.ExternalLinks;
import org.anymark.plugins.internal.githubpages.GitHubPages;
import org.anymark.plugins.internal.head.HeadHtml;
import org.anymark.plugins.internal.history.LastUpdated;
import org.anymark.plugins.internal.icons.BlankIcons;
import org.anymark.plugins.internal.icons.IconPlugin;
import org.anymark.plugins.internal.includes.CodeInclude;
import org.anymark.plugins.internal.includes.IncludeMarkdown;
import org.anymark.plugins.internal.includes.Includes;
import org.anymark.plugins.internal.includes.MarkdownInclude;
import org.anymark.plugins.internal.jinja.Jinja;
import org.anymark.plugins.internal.languages.LanguageLinks;
import org.anymark.plugins.internal.library.Libraries;
import org.anymark.plugins.internal.llms.LlmsText;
import org.anymark.plugins.internal.macros.Macros;
import org.anymark.plugins.internal.navigation.NavigationTree;
import org.anymark.plugins.internal.print.PrintPlugin;
import org.anymark.plugins.internal.redirects.RedirectPages;
import org.anymark.plugins.internal.search.Search;
import org.anymark.plugins.internal.sitemap.Sitemap;
import org.anymark.plugins.internal.tags.TagPages;
import org.anymark.plugins.internal.variables.UnfilledVariables;
import org.anymark.plugins.internal.variables.Variables;
import org.anymark.plugins.internal.versions.VersionSelector;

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
            Examples.class,
            ApiLinks.class,
            ReferencePlugin.class,
            LastUpdated.class,
            Backlinks.class,
            ExternalLinks.class,
            LlmsText.class,
            GitHubPages.class,
            HeadHtml.class,
            Analytics.class,
            VersionSelector.class,
            // From here on, plugins are on by default, or themes ask for them. So they see the changes of all others.
            Includes.class,
            Jinja.class,
            DataFiles.class,
            UnfilledVariables.class,
            ShownExamples.class,
            UnlinkedNames.class,
            LanguageLinks.class,
            Components.class,
            Search.class,
            Annotations.class,
            IconPlugin.class,
            BlankIcons.class,
            NavigationTree.class,
            Libraries.class,
            RedirectPages.class,
            Sitemap.class,
            PrintPlugin.class);

    private ShippedPlugins() {}
}
