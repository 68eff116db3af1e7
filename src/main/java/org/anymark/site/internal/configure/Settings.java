package org.anymark.site.internal.configure;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.internal.disk.FileNames;
import org.anymark.site.internal.text.SitePaths;
import org.anymark.site.model.Severity;
import org.anymark.site.model.SiteSettings;

/**
 * Everything that the settings file and the caller say about a site.
 *
 * @param file the settings file, which need not exist
 * @param dialect a dialect's name, or the path of a patterns file
 * @param patterns changes to that dialect, as the text of a patterns file; or empty
 * @param home a page that is also published at the root
 * @param linksFromOutput whether a link that names no source file is first read as a browser reads it
 * @param listings whether folders other than the root get a generated page
 * @param lenient whether a missing include, stylesheet or navigation target is only a warning
 * @param unlisted pages that are meant to be outside the navigation
 * @param unchecked link targets that something else puts in the output
 */
public record Settings(
        Request request,
        Path file,
        Folders folders,
        Optional<String> ownTitle,
        String description,
        Optional<String> url,
        String language,
        Setting dialect,
        String patterns,
        Directives directives,
        SnippetSettings snippets,
        Optional<Setting> home,
        boolean linksFromOutput,
        UrlStyle urls,
        int tocDepth,
        boolean listings,
        boolean lenient,
        Optional<Repository> repo,
        Optional<List<NavSetting>> nav,
        PathPatterns exclude,
        PathPatterns unlisted,
        PathPatterns unchecked,
        List<Moved> redirects,
        ThemeSettings theme,
        List<PluginSetting> plugins,
        Map<String, Object> extra)
        implements SiteSettings {

    public static final int DEFAULT_TOC_DEPTH = 3;

    /** An entry of {@code redirects}. */
    public record Moved(Setting from, Setting to) {}

    @Override
    public String title() {
        return ownTitle.orElse("Documentation");
    }

    @Override
    public Path folder() {
        return folders.site();
    }

    @Override
    public boolean isSafe() {
        return request.safe();
    }

    /** The path of the site on its host, with a slash at each end. */
    public String basePath() {
        return url.map(address -> address.substring(address.indexOf('/', address.indexOf("//") + 2)))
                .orElse("/");
    }

    /** The depth for a page that asks for a table of contents, even where the site has turned them off. */
    public int tocDepthOnRequest() {
        return tocDepth > 0 ? tocDepth : DEFAULT_TOC_DEPTH;
    }

    /** The folder that includes and links must stay in. */
    public Path boundary() {
        return isSafe() ? folders.site() : folders.project();
    }

    /** Whether the settings were translated from another tool's file. */
    public boolean isImported() {
        return !file.endsWith(SettingsFile.NAME);
    }

    public Severity missingFileSeverity() {
        return lenient ? Severity.WARNING : Severity.ERROR;
    }

    /** Whether the last name of this path in the content is clutter that {@code exclude} does not ask for. */
    public boolean hides(String path) {
        String name = SitePaths.name(path);
        return FileNames.isClutter(name) && (isSafe() || name.equals(".git") || !exclude.reveals(path));
    }
}
