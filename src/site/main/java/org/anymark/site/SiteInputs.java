package org.anymark.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.Pipeline;
import org.anymark.core.internal.pipeline.Pipelines;
import org.anymark.core.internal.pipeline.configure.ContentSettings;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.GitIgnore;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.FileNames;

/** The files whose change can alter a site. It is immutable, and all its paths are absolute. */
public final class SiteInputs {
    /** A folder of content, which is large enough to be watched by the system's file events. */
    public interface Folder {
        /** The folder, with symbolic links followed. Two folders are equal only if they also ignore the same files. */
        Path path();

        /** Whether nothing at or under this path in the folder matters, as with the output and editors' swap files. */
        boolean ignores(Path inside);
    }

    /** @param isLinked whether a symbolic link in the content leads here, so that the content's patterns do not fit */
    private record ContentFolder(Path path, boolean isLinked, ContentSettings content, List<Path> outputs)
            implements Folder {
        @Override
        public boolean ignores(Path inside) {
            if (outputs.stream().anyMatch(inside::startsWith)) {
                return true;
            }
            String relative = FileNames.relative(path, inside);
            if (isLinked) {
                return Stream.of(relative.split("/", -1)).anyMatch(FileNames::isClutter);
            }
            return !inside.endsWith(GitIgnore.NAME)
                    && content.leavesOutFolder(relative)
                    && (content.leavesOutFile(relative) || Files.isDirectory(inside));
        }
    }

    private final Set<Folder> folders = new HashSet<>();
    private final Set<Path> files;
    private final Set<Path> probed;

    private SiteInputs(Set<Path> files, Set<Path> probed) {
        this.files = files;
        this.probed = probed;
    }

    static SiteInputs of(Pipelines pipelines, Problems latest) {
        SiteInputs inputs = new SiteInputs(pipelines.filesRead(), pipelines.pathsProbed());
        Pipeline pipeline = pipelines.original();
        pipeline.lastSettings().ifPresent(settings -> inputs.addContent(settings, pipeline.links()));
        for (Diagnostic error : latest.errors()) {
            if (error.file().isAbsolute() && !Files.isDirectory(error.file())) {
                inputs.files.add(error.file());
            }
        }
        return inputs;
    }

    /** The content folder, and the folders that its symbolic links lead to. */
    public Set<Folder> folders() {
        return Collections.unmodifiableSet(folders);
    }

    /**
     * The other files, such as settings, themes, plugins and included files. Some may not exist yet, and some are
     * small folders of which every file counts.
     */
    public Set<Path> files() {
        return Collections.unmodifiableSet(files);
    }

    /** The paths of which it only matters whether they exist, such as the targets of links that leave the content. */
    public Set<Path> probedPaths() {
        return Collections.unmodifiableSet(probed);
    }

    private void addContent(Settings settings, List<Path> links) {
        List<Path> outputs = List.of(
                FileNames.real(settings.folders().output()),
                FileNames.real(settings.folder().resolve(Folders.DEFAULT_OUTPUT)));
        folders.add(
                new ContentFolder(FileNames.real(settings.folders().content()), false, settings.content(), outputs));
        for (Path link : links) {
            if (Files.isDirectory(link)) {
                folders.add(new ContentFolder(FileNames.real(link), true, settings.content(), outputs));
                probed.add(link);
            } else {
                files.add(link);
            }
        }
    }
}
