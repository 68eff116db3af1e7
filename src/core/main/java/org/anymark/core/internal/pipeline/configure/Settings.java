package org.anymark.core.internal.pipeline.configure;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.FileNames;

/**
 * Everything that the settings file and the caller say about a site, by topic.
 *
 * @param file the settings file, which need not exist
 * @param pluginKeys the keys at the top level that the builder does not know itself
 */
public record Settings(
        Request request,
        Path file,
        Folders folders,
        SiteInfo about,
        ContentSettings content,
        MarkupSettings markup,
        AddressSettings addresses,
        NavigationSettings navigation,
        CheckSettings checks,
        ThemeSettings theme,
        List<PluginSetting> plugins,
        Table pluginKeys)
        implements SiteSettings {

    @Override
    public String title() {
        return about.title().orElse("Documentation");
    }

    @Override
    public String description() {
        return about.description();
    }

    @Override
    public Optional<String> url() {
        return about.url();
    }

    @Override
    public String language() {
        return about.language();
    }

    @Override
    public Map<String, Object> extra() {
        return about.extra();
    }

    @Override
    public Path folder() {
        return folders.site();
    }

    @Override
    public String sharedRoot() {
        return about.languages().sharedRoot();
    }

    @Override
    public String languageFolder() {
        return about.languages().folderOf(language());
    }

    @Override
    public boolean isSafe() {
        return policy() instanceof SafePolicy;
    }

    @Override
    public Map<String, String> variables() {
        return request.buildTool().variables();
    }

    @Override
    public Path contentFolder() {
        return folders.content();
    }

    /** The path on the host that pages may start their links with. It has no folder of a language or a version. */
    public String writtenBasePath() {
        String path = about.sharedBasePath();
        if (!path.equals("/") && request.buildTool().version().isPresent()) {
            return path.replaceFirst("[^/]+/$", "");
        }
        return path;
    }

    public Policy policy() {
        return request.policy();
    }

    /** The folder that includes and links must stay in. */
    public Path boundary() {
        return policy().boundary(folders);
    }

    /** Whether the settings were translated from another tool's file. */
    public boolean isImported() {
        return !file.endsWith(SettingsFile.NAME);
    }

    @Override
    public Optional<String> repositoryUrl(Location line) {
        if (!line.file().startsWith(folders.project())) {
            return Optional.empty();
        }
        return about.repo().map(repo -> repo.view(FileNames.relative(folders.project(), line.file()), line.line()));
    }
}
