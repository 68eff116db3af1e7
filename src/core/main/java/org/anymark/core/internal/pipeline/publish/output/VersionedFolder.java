package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.versions.ListedVersion;
import org.anymark.core.internal.base.versions.VersionList;
import org.anymark.core.internal.pipeline.configure.VersionRequest;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;

/** An output folder that holds versions side by side, locked for one change. */
public final class VersionedFolder implements AutoCloseable {
    private final Path folder;
    private final FolderOutput lock;
    private final FolderSwap swap;
    private final Consumer<String> notes;

    /** Waits for any other build into the folder, and finishes the change of one that was killed. */
    public VersionedFolder(Path folder, Runnable onWait, Consumer<String> notes) {
        this.folder = folder;
        this.notes = notes;
        // Nothing is written through this output. It makes and locks the folder, and clears up afterwards.
        lock = new FolderOutput(folder, true, onWait);
        swap = new FolderSwap(folder, lock.staging());
        try {
            if (swap.finishPending()) {
                notes.accept("an earlier change of the versions was cut short, and is finished now");
            }
        } catch (SiteException e) {
            close();
            throw e;
        }
    }

    /**
     * Removes a version with its aliases, or one alias.
     *
     * @throws IllegalArgumentException if the list has no such name
     */
    public void remove(String name) {
        VersionList before = VersionList.read(folder);
        List<String> known = before.versions().stream()
                .flatMap(version -> version.folders().stream())
                .toList();
        ListedVersion version = before.find(name)
                .orElseThrow(() ->
                        new IllegalArgumentException("there is no version '" + name + "'" + Nearest.hint(name, known)));
        version.checkNames();
        VersionList after = before.without(name);
        try {
            CanonicalLinks links = new CanonicalLinks(folder, lock.staging(), version.folders());
            for (String gone : version.folders()) {
                if (after.find(gone).isEmpty()) {
                    removeFolder(gone, version);
                }
            }
            // An alias that the root leads to was chosen by a build, which knew the settings.
            commit(before, after, RootPage.target(folder).stream().toList());
            links.mend(after, List.of());
            if (name.equals(version.name())) {
                version.aliases()
                        .forEach(alias -> notes.accept("the alias '" + alias + "' is removed with it, so links to '"
                                + alias + "/' fail until a version is built with --alias " + alias));
            }
        } catch (IOException e) {
            throw Disk.cannot("remove the version", folder, e);
        }
    }

    /** Files that a user has put into a version go with it. Those that were there first, or are in an alias, stay. */
    private void removeFolder(String name, ListedVersion version) throws IOException {
        VersionFolder next = next(name);
        boolean isAlias = !name.equals(version.name());
        if ((isAlias || next.wasAdopted()) && next.keepOnlyForeignFiles()) {
            notes.accept("the folder '" + name + "' stays, with the files in it that no build wrote");
        } else {
            swap.remove(name);
        }
    }

    /** The empty folder that a version is to be built into. It fails early if the version cannot be added. */
    Path stage(VersionRequest version) {
        ListedVersion listed = VersionList.read(folder)
                .with(version.name(), version.aliases())
                .find(version.name())
                .orElseThrow();
        for (String path : Manifest.read(folder, true)) {
            String top = path.split("/", 2)[0];
            if (listed.folders().contains(top) || top.equals(VersionList.FILE)) {
                throw Location.startOf(FileNames.resolve(folder, top))
                        .failure(
                                "output",
                                "this belongs to a site that was built without --as; choose another name or output folder");
            }
        }
        try {
            return swap.put(version.name());
        } catch (IOException e) {
            throw Disk.cannot("use this as the output folder", folder, e);
        }
    }

    /** Publishes the version that was built into its {@linkplain #stage staged folder}. */
    void add(VersionRequest version, List<String> preferred, boolean force) {
        VersionList before = VersionList.read(folder);
        VersionList after = before.with(version.name(), version.aliases());
        ListedVersion added = after.find(version.name()).orElseThrow();
        try {
            CanonicalLinks links = new CanonicalLinks(folder, lock.staging(), added.folders());
            boolean wasListed = before.find(version.name()).isPresent();
            next(version.name()).keepForeignFiles(wasListed, force);
            next(version.name()).markIfAdopted(wasListed);
            for (String alias : added.aliases()) {
                boolean isListed = before.find(alias).isPresent();
                VersionFolder next = next(alias);
                if (!isListed || !next.linkIfLinked(version.name())) {
                    next.copyFrom(swap.put(version.name()));
                    next.keepForeignFiles(isListed, force);
                }
            }
            commit(before, after, preferred);
            links.mend(after, added.folders());
        } catch (IOException e) {
            throw Disk.cannot("add the version", folder, e);
        }
    }

    @Override
    public void close() {
        lock.close();
    }

    private VersionFolder next(String name) throws IOException {
        return new VersionFolder(FileNames.resolve(folder, name), swap.put(name));
    }

    private void commit(VersionList before, VersionList after, List<String> preferred) throws IOException {
        putIfChanged(VersionList.FILE, after.toJson());
        Optional<String> current = after.current(preferred);
        if (!RootPage.mayBeWritten(folder)) {
            noteForeignRoot(before, after, current);
        } else if (current.isPresent()) {
            putIfChanged(RootPage.FILE, RootPage.leadingTo(current.get()));
        } else {
            swap.remove(RootPage.FILE);
        }
        swap.commit();
    }

    private void noteForeignRoot(VersionList before, VersionList after, Optional<String> current) throws IOException {
        Optional<String> target =
                RootPage.target(folder).filter(name -> before.find(name).isPresent());
        if (target.isPresent() && after.find(target.get()).isEmpty()) {
            notes.accept("index.html still leads to '" + target.get() + "/'; edit it, or delete it and build again");
        } else if (before.versions().isEmpty() && current.isPresent()) {
            notes.accept("the output already has an index.html, which stays; without it, the root would lead to '"
                    + current.get() + "/'");
        }
    }

    private void putIfChanged(String name, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        if (!FolderOutput.holds(folder.resolve(name), bytes)) {
            Files.write(swap.put(name), bytes);
        }
    }
}
