package org.anymark.core.internal.pipeline.discover;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.StaticFolder;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Walks the content folder, following links, and leaves out all that is not content. */
public final class ContentWalker {
    /** Links that branch and join again can multiply a folder without ever forming a loop. */
    private static final int MAX_VISITS = 32;

    private final Settings settings;
    private final Set<Path> reserved = new HashSet<>();
    private final Path output;
    private final List<SourceFile> pages = new ArrayList<>();
    private final List<SourceFile> assets = new ArrayList<>();
    private final List<Path> links = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Deque<Path> openFolders = new ArrayDeque<>();
    private final Map<Path, Integer> visits = new HashMap<>();

    /** The folder of static files that is being walked, once the content has been. */
    private Optional<StaticFolder> staticFolder = Optional.empty();

    private ContentWalker(Settings settings, Collection<Path> configuration) {
        this.settings = settings;
        Folders folders = settings.folders();
        this.output = FileNames.real(folders.output());
        List<Path> own = new ArrayList<>(configuration);
        own.addAll(List.of(folders.theme(), folders.plugins(), folders.site().resolve(Folders.DEFAULT_OUTPUT)));
        own.forEach(path -> reserved.add(FileNames.real(path)));
    }

    /** @param configuration the settings file, patterns file and themes, which are never content */
    public static Sources walk(Settings settings, Collection<Path> configuration) {
        ContentWalker walker = new ContentWalker(settings, configuration);
        Path content = settings.folders().content();
        walker.walkFolder(content, FileNames.real(content), "");

        walker.pages.sort(SourceFile::byPath);
        walker.assets.sort(SourceFile::byPath);
        walker.diagnostics.addAll(ContentAdvice.about(walker.pages, walker.assets, settings));
        settings.content().staticFolders().forEach(walker::walkStaticFolder);
        return new Sources(
                List.copyOf(walker.pages),
                List.copyOf(walker.assets),
                List.copyOf(walker.links),
                List.copyOf(walker.diagnostics));
    }

    /** Of two files with one path, the first that was found is published. */
    private void walkStaticFolder(StaticFolder files) {
        staticFolder = Optional.of(files);
        walkFolder(files.folder(), FileNames.real(files.folder()), "");
        Set<String> paths = new HashSet<>();
        assets.removeIf(file -> !paths.add(file.path()));
        assets.sort(SourceFile::byPath);
    }

    private void walkFolder(Path folder, Path real, String path) {
        openFolders.push(real);
        try {
            for (Path entry : FileNames.list(folder)) {
                String name = FileNames.name(entry);
                String inner = SitePaths.join(path, SitePaths.composed(name));
                visit(entry, real.resolve(entry.getFileName()), inner);
            }
        } catch (IOException e) {
            diagnostics.addAll(Disk.cannot("read this folder", folder, e).diagnostics());
        }
        openFolders.pop();
    }

    private void visit(Path entry, Path unlinked, String path) throws IOException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
        } catch (NoSuchFileException vanished) {
            return;
        }
        Path real = unlinked;
        if (attributes.isSymbolicLink()) {
            if (isLeftOut(path, Files.isDirectory(entry)) || !canFollow(entry)) {
                return;
            }
            real = entry.toRealPath();
            attributes = Files.readAttributes(real, BasicFileAttributes.class);
        }
        if (attributes.isDirectory()) {
            visitFolder(entry, real, path);
        } else if (attributes.isRegularFile() && !reserved.contains(real) && !isLeftOut(path, false)) {
            visitFile(new SourceFile(path, entry, Optional.empty(), FileStamp.of(entry, attributes)));
        }
    }

    private boolean isLeftOut(String path, boolean isFolder) {
        if (staticFolder.isPresent()) {
            return staticFolder.get().leavesOut(path);
        }
        return isFolder
                ? settings.content().leavesOutFolder(path)
                : settings.content().leavesOutFile(path);
    }

    private void visitFile(SourceFile file) {
        if (staticFolder.isEmpty() && settings.content().isPage(file.path())) {
            pages.add(new SourceFile(
                    settings.content().pathOfPage(file.path()), file.location(), file.text(), file.stamp()));
        } else if (!settings.policy().publishes(file.path(), file.location())) {
            warn(file.location(), "unsafe", "a file of this kind can hold scripts, so --safe leaves it out");
        } else if (settings.request().drafts() || !settings.content().drafts().matches(file.path())) {
            assets.add(file);
        }
    }

    private void visitFolder(Path folder, Path real, String path) throws IOException {
        if (isLeftOut(path, true) || Folders.holdsBuild(folder)) {
            return;
        }
        if (real.equals(output)) {
            // The default output is never a section of the site, so a README in it is no page.
            if (real.endsWith(Folders.DEFAULT_OUTPUT) ? Disk.holdsOwnPages(folder) : Disk.holdsPages(folder)) {
                diagnostics.add(Location.startOf(folder)
                        .error("output", "the output folder holds pages of the site; choose a folder of its own"));
            }
        } else if (!reserved.contains(real)) {
            walkFolder(folder, real, path);
        } else if (Disk.holdsOwnPages(folder)) {
            warn(
                    folder,
                    "reserved-folder",
                    "the pages in here are left out, because the builder uses this folder; move the site's pages into content/");
        }
    }

    private boolean canFollow(Path link) throws IOException {
        links.add(link);
        if (!Files.exists(link)) {
            warn(
                    link,
                    "dangling-symlink",
                    "this link leads nowhere, or round in a loop: " + Files.readSymbolicLink(link));
            return false;
        }
        Path real = link.toRealPath();
        if (!settings.policy().followsLinkTo(real)) {
            warn(link, "unsafe", "this link leads outside the site or to a hidden file, so --safe leaves it out");
            return false;
        }
        if (openFolders.stream().anyMatch(open -> open.startsWith(real))) {
            warn(link, "symlink-loop", "this link leads back to a folder above it, so it is not followed");
            return false;
        }
        if (Files.isDirectory(real) && visits.merge(real, 1, Integer::sum) > MAX_VISITS) {
            warn(link, "limit", "this folder is already linked " + MAX_VISITS + " times, so it is not followed again");
            return false;
        }
        return !real.startsWith(output);
    }

    private void warn(Path file, String code, String message) {
        diagnostics.add(Location.startOf(file).warning(code, message));
    }
}
