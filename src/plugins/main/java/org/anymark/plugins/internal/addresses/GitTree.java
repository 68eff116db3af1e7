package org.anymark.plugins.internal.addresses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.internal.shared.Git;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * The files of a git revision, in a temporary folder. They are read from git's objects, so neither the work tree nor the
 * index changes, and none of the repository's hooks and filters runs.
 */
public final class GitTree implements AutoCloseable {
    private static final String LINK = "120000";

    private final GitObjects objects;
    private final Path copy;
    private final Path site;
    private final List<String> settingsNames;
    /** Where the copy would have what git ignores, and the submodules. */
    private final Set<Path> untracked = new HashSet<>();

    private boolean isOutput;

    private GitTree(GitObjects objects, Path copy, Path site, List<String> settingsNames) {
        this.objects = objects;
        this.copy = copy;
        this.site = site;
        this.settingsNames = settingsNames;
    }

    /**
     * @param revision anything that names a tree, such as {@code v1.2} or {@code gh-pages:docs}
     * @param settingsNames the names that a site's settings file can have
     * @param isSafe whether the copy must do without what git does not track
     * @throws org.anymark.site.model.SiteException if there is no such revision
     */
    public static GitTree of(String revision, Path site, List<String> settingsNames, Location blamed, boolean isSafe) {
        Path real = FileNames.real(site);
        Git git = Git.around(real, System.getenv())
                .orElseThrow(() -> blamed.failure(
                        "missing-folder",
                        "there is no folder '" + revision
                                + "' to compare with, and the site is not in a git repository"));
        GitObjects objects = new GitObjects(isSafe ? git.withoutFetching() : git);
        try {
            String tree = objects.treeOf(revision)
                    .orElseThrow(
                            () -> blamed.failure(
                                    "missing-folder",
                                    "'" + revision
                                            + "' is neither a folder nor a git revision; a shallow clone may have to fetch it first"));
            Path copy = FileNames.real(Files.createTempDirectory("anymark-against"));
            GitTree files = new GitTree(objects, copy, copy.resolve(git.top().relativize(real)), settingsNames);
            files.fillOrClose(tree, isSafe);
            return files;
        } catch (IOException e) {
            throw blamed.failure("io", "cannot read '" + revision + "' from git: " + FileNames.reason(e));
        }
    }

    /** The copy of the repository's top folder. */
    public Path top() {
        return copy;
    }

    /** The copy of the site's folder, which the revision may lack. */
    public Path site() {
        return site;
    }

    /** Whether the revision holds a built site, as a branch that a host serves does. */
    public boolean isOutput() {
        return isOutput;
    }

    /**
     * Generated files and submodules are in no revision, so today's stand in for those that a build has missed.
     *
     * @param wanted files and folders of the copy
     * @return whether the copy has more now
     */
    public boolean borrow(Collection<Path> wanted) throws IOException {
        boolean hasMore = false;
        for (Path path : wanted) {
            if (isUntracked(path)
                    && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                    && FileNames.real(path).startsWith(copy)) {
                hasMore |= copyFromWorkTree(objects.git().top().resolve(copy.relativize(path)));
            }
        }
        return hasMore;
    }

    private boolean isUntracked(Path path) {
        for (Path above = path; above != null; above = above.getParent()) {
            if (untracked.contains(above)) {
                return true;
            }
        }
        return false;
    }

    private boolean copyFromWorkTree(Path source) throws IOException {
        if (!Files.exists(source)) {
            return false;
        }
        try (Stream<Path> all = Files.walk(source)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                try (InputStream content = Files.newInputStream(file)) {
                    write(FileNames.relative(objects.git().top(), file), content);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return true;
    }

    private void fillOrClose(String tree, boolean isSafe) throws IOException {
        try {
            fill(tree, isSafe);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private void fill(String tree, boolean isSafe) throws IOException {
        List<GitObjects.Entry> entries = objects.entriesOf(tree).stream()
                .filter(entry -> isWritable(entry.path()))
                .toList();
        List<String> paths = entries.stream().map(GitObjects.Entry::path).toList();
        isOutput = paths.contains(LinkTarget.INDEX) && !hasSources(paths);
        List<GitObjects.Entry> blobs = entries.stream().filter(this::isNeeded).toList();
        Map<String, String> links = new LinkedHashMap<>();
        objects.read(blobs, (entry, content) -> {
            if (entry.mode().equals(LINK)) {
                links.put(entry.path(), new String(content.readNBytes(FileNames.LONGEST_PATH), UTF_8));
            } else {
                write(entry.path(), content);
            }
        });

        // Links come last, so that no file is written through one.
        links.forEach(this::link);
        if (!isSafe && !isOutput) {
            objects.ignoredPaths().forEach(path -> untracked.add(FileNames.resolve(copy, path)));
            entries.stream()
                    .filter(entry -> !entry.isBlob())
                    .forEach(submodule -> untracked.add(FileNames.resolve(copy, submodule.path())));
        }
        // This marks the project's top, up to which pages may include files.
        Files.createDirectory(copy.resolve(".git"));
    }

    /** A built site may carry a README, or even its pages' Markdown, but it has no settings and no fewer HTML files. */
    private boolean hasSources(List<String> paths) {
        long pages = paths.stream()
                .filter(SitePaths::isPage)
                .filter(path -> !path.matches("(?i)(readme|licen[cs]e)\\.md"))
                .count();
        long built = paths.stream().filter(PublishedSite::isHtml).count();
        String folder = FileNames.relative(copy, site);
        return pages > built || settingsNames.stream().anyMatch(name -> paths.contains(SitePaths.join(folder, name)));
    }

    private boolean isNeeded(GitObjects.Entry entry) {
        boolean tellsAddresses = PublishedSite.isHtml(entry.path())
                || entry.mode().equals(LINK)
                || entry.path().equals(EarlierOutput.VERSIONS);
        return entry.isBlob() && (!isOutput || tellsAddresses);
    }

    private static boolean isWritable(String path) {
        return SitePaths.isPlain(path) && !("/" + path.toLowerCase(Locale.ROOT) + "/").contains("/.git/");
    }

    private void write(String path, InputStream content) throws IOException {
        Optional<Path> file = FileNames.tryResolve(copy, path);
        if (file.isPresent()) {
            Files.createDirectories(requireNonNull(file.get().getParent()));
            Files.copy(content, file.get(), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private void link(String path, String target) {
        try {
            Path link = FileNames.resolve(copy, path);
            Path folder = requireNonNull(link.getParent());
            if (FileNames.real(folder).equals(folder)) {
                Files.createDirectories(folder);
                Files.createSymbolicLink(link, FileNames.resolve(Path.of(""), target));
            }
        } catch (IOException | InvalidPathException e) {
            // The revision has a file there, or the system has no links. The build reports it if it misses the file.
        }
    }

    /** Deletes the copy, and follows no link while it does. */
    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(copy)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException | UncheckedIOException e) {
            // What is left lies in the system's temporary folder, and the check's result does not depend on it.
        }
    }
}
