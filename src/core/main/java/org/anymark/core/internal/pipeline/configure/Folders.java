package org.anymark.core.internal.pipeline.configure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.versions.VersionList;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/**
 * Where a site's parts are. All paths are absolute.
 *
 * @param project the enclosing git repository, else the site's folder
 */
public record Folders(Path site, Path project, Path content, Path output) {
    public static final String DEFAULT_OUTPUT = "_site";

    /** The file that marks a folder as the output of a build. */
    public static final String MANIFEST = ".anymark-manifest.json";

    /** Where the pages are looked for, in this order, unless the settings say. */
    public static final List<String> USUAL_CONTENT = List.of("content", "docs");

    public Path theme() {
        return site.resolve("theme");
    }

    public Path plugins() {
        return site.resolve("plugins");
    }

    public static Folders of(Request request, Table settings) {
        Path site = request.folder();
        Path output = output(request, settings);
        Folders folders = new Folders(site, projectOf(site), content(request, settings, output), output);
        Location blamed = request.output().isPresent()
                ? Location.startOf(folders.output)
                : settings.get("output").map(Value::place).orElse(Location.startOf(folders.output));
        for (Path source : List.of(site, folders.content, folders.theme(), folders.plugins())) {
            if (Disk.isInside(source, folders.output)) {
                throw blamed.failure(
                        "output", "the output folder is or holds the site's sources; choose a folder of its own");
            }
        }
        for (Path source : List.of(folders.theme(), folders.plugins(), folders.project.resolve(".git"))) {
            if (Disk.isInside(folders.output, source)) {
                throw blamed.failure(
                        "output",
                        "the output folder is inside '" + FileNames.name(source) + "'; choose a folder of its own");
            }
        }
        return folders;
    }

    /** Whether a build wrote into this folder, either a site or one of several versions. */
    public static boolean holdsBuild(Path folder) {
        if (Files.exists(folder.resolve(MANIFEST))) {
            return true;
        }
        try {
            return Files.exists(folder.resolve(VersionList.FILE))
                    && FileNames.list(folder).stream().anyMatch(version -> Files.exists(version.resolve(MANIFEST)));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Resolves a path from the settings. */
    public static Path resolve(Path folder, Setting setting, Request request) {
        Path path = FileNames.tryResolve(folder, setting.path())
                .orElseThrow(
                        () -> setting.place().failure("wrong-value", "'" + setting.text() + "' is not a valid path"));
        return request.policy().admitPath(path, setting.place());
    }

    private static Path projectOf(Path site) {
        for (Path folder = site; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return folder;
            }
        }
        return site;
    }

    private static Path content(Request request, Table settings, Path output) {
        Optional<Setting> named = Setting.optional(settings, "content");
        if (named.isPresent()) {
            Path content = resolve(request.folder(), named.get(), request);
            if (!Files.isDirectory(content)) {
                throw named.get()
                        .place()
                        .failure(
                                "missing-folder",
                                "there is no content folder '" + named.get().text() + "'");
            }
            return content;
        }
        for (String name : USUAL_CONTENT) {
            Path content = request.folder().resolve(name);
            // Some hosts publish from docs/, which then holds our output and no sources.
            boolean isOutput = holdsBuild(content) || (content.equals(output) && !Disk.holdsPages(content));
            if (Files.isDirectory(content) && !isOutput) {
                return request.policy().admitPath(content, Location.startOf(content));
            }
        }
        return request.folder();
    }

    private static Path output(Request request, Table settings) {
        if (request.output().isPresent()) {
            return request.output().get();
        }
        Setting fallback =
                new Setting(DEFAULT_OUTPUT, Location.startOf(request.folder().resolve(DEFAULT_OUTPUT)));
        return resolve(request.folder(), Setting.optional(settings, "output").orElse(fallback), request);
    }
}
