package org.anymark.core.internal.pipeline.publish.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.base.versions.VersionList;
import org.anymark.core.internal.base.versions.VersionName;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.VersionRequest;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/** Where a build writes: the output folder itself, or one version's folder in it. Nothing changes before {@link #commit()}. */
public final class Destination implements AutoCloseable {
    private final Path folder;
    private final FolderOutput files;
    private final Runnable afterCommit;
    private final Runnable afterClose;
    private boolean areFilesClosed;

    private Destination(Path folder, FolderOutput files, Runnable afterCommit, Runnable afterClose) {
        this.folder = folder;
        this.files = files;
        this.afterCommit = afterCommit;
        this.afterClose = afterClose;
    }

    /**
     * Waits for any other build into the output folder to end.
     *
     * @param preferred the versions and aliases that the root of a versioned site should lead to
     */
    public static Destination open(
            Settings settings, List<String> preferred, boolean force, Runnable onWait, Problems problems) {
        Path output = settings.folders().output();
        Optional<VersionRequest> request = settings.request().buildTool().version();
        if (request.isEmpty()) {
            if (!force) {
                refuseToReplaceRootPage(output);
            }
            return new Destination(output, new FolderOutput(output, force, onWait), () -> {}, () -> {});
        }
        VersionRequest version = request.get();
        VersionedFolder versions = new VersionedFolder(output, onWait, problems::note);
        try {
            return new Destination(
                    FileNames.resolve(output, version.name()),
                    new FolderOutput(versions.stage(version), force, onWait),
                    () -> versions.add(version, preferred, force),
                    versions::close);
        } catch (RuntimeException e) {
            versions.close();
            throw e;
        }
    }

    /** The folder that the site is in after the commit. */
    public Path folder() {
        return folder;
    }

    public Output output() {
        return files;
    }

    public void commit() {
        files.commit();
        closeFiles();
        afterCommit.run();
    }

    @Override
    public void close() {
        closeFiles();
        afterClose.run();
    }

    /** Only once, because by the second time the lock may be another build's. */
    private void closeFiles() {
        if (!areFilesClosed) {
            areFilesClosed = true;
            files.close();
        }
    }

    /** The build would stop at that page anyway, but with advice that does not fit a forgotten {@code --as}. */
    private static void refuseToReplaceRootPage(Path output) {
        Path list = output.resolve(VersionList.FILE);
        if (!Files.exists(list) || Files.exists(output.resolve(Folders.MANIFEST))) {
            return;
        }
        try {
            if (RootPage.target(output)
                    .filter(name ->
                            VersionName.fault(name).isEmpty() && Files.isDirectory(FileNames.resolve(output, name)))
                    .isPresent()) {
                throw Location.startOf(list)
                        .failure(
                                "foreign-file",
                                "this folder holds versions; add one with --as VERSION, or pass --force to put a site beside them");
            }
        } catch (IOException e) {
            throw Disk.cannot("use this as the output folder", output, e);
        }
    }
}
