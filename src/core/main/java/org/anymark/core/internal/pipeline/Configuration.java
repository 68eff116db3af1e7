package org.anymark.core.internal.pipeline;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.PluginFolder;
import org.anymark.core.internal.host.RunningCode;
import org.anymark.core.internal.imports.Searches;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.SettingsFile;
import org.anymark.core.internal.pipeline.configure.SettingsReader;
import org.anymark.core.internal.pipeline.parse.Dialects;
import org.anymark.site.support.FileNames;

/**
 * The configure stage's result: all that a build needs besides the content. It holds the site's jars open.
 *
 * @param inputs the files and folders that the settings and plugins came from
 */
public record Configuration(
        Settings settings,
        PluginFolder plugins,
        LoadedTheme theme,
        Set<Path> inputs,
        Searches searches,
        Problems problems) {

    /** @param read is filled even if this fails, so that the preview knows what to watch for a mend */
    static Configuration load(Request request, Optional<String> translation, RunningCode running, Set<Path> read) {
        Problems problems = new Problems();
        Searches searches = new Searches();
        Table written = SettingsFile.read(request, problems, read, searches);

        Settings settings =
                SettingsReader.read(request, request.buildTool().addTo(written, request), translation, problems);

        read.add(settings.folders().plugins());
        settings.content().staticFolders().forEach(files -> read.add(files.folder()));
        Dialects.fileOf(settings.markup().dialect(), settings).ifPresent(read::add);
        Set<Path> inputs = Set.copyOf(read);
        if (!settings.policy().runsSiteCode() && !settings.theme().scripts().isEmpty()) {
            problems.note("--safe: the scripts under 'theme' were left out");
        }
        LoadedTheme theme = LoadedTheme.load(settings, read);
        return new Configuration(
                settings, PluginFolder.open(settings, running, problems), theme, inputs, searches, problems);
    }

    /** What is never content, wherever it lies. Not every input is such, since an importer also looks at pages. */
    Set<Path> ownFiles() {
        Set<Path> files = new HashSet<>(theme.inputs());
        // An importer may know a folder by one of its pages.
        if (!settings.content().isPage(FileNames.name(settings.file()))) {
            files.add(settings.file());
        }
        Dialects.fileOf(settings.markup().dialect(), settings).ifPresent(files::add);
        return files;
    }

    /** Reads the theme again. The result shares this one's jars. */
    Configuration withFreshTheme(Set<Path> read) {
        return new Configuration(settings, plugins, LoadedTheme.load(settings, read), inputs, searches, problems);
    }
}
