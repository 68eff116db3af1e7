package org.anymark.core.internal.imports;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** The {@link Project} that importers are given. It lives for one import. */
final class ProjectFolder implements Project {
    private static final String OUTPUT_MARKER = ".anymark-manifest.json";

    private final ImportRequest request;
    private final Problems problems;
    private final Set<Path> inputs;
    private final ConfigFiles configFiles = new ConfigFiles(this);
    private final Map<String, List<String>> listings = new HashMap<>();
    private final Map<Path, String> searchedTexts = new HashMap<>();

    ProjectFolder(ImportRequest request, Problems problems, Set<Path> inputs) {
        this.request = request;
        this.problems = problems;
        this.inputs = inputs;
    }

    void reportUnreadValues() {
        configFiles.reportUnread();
    }

    @Override
    public boolean exists(String path) {
        Path file = tryResolve(path).orElse(null);
        // A link that leads out of the folder does exist, so that reading it is refused with a message.
        if (file == null || !(mayRead(file) || mayRead(file.resolveSibling("")))) {
            return false;
        }
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            return true;
        }
        // The preview watches the inputs. What is there must not become one, since it may be a huge folder.
        inputs.add(file);
        return false;
    }

    @Override
    public List<String> filesIn(String folder) {
        return listings.computeIfAbsent(
                folder, _ -> readableFolder(folder).map(ProjectFolder::walk).orElse(List.of()));
    }

    @Override
    public List<String> namesIn(String folder) {
        List<Path> entries = readableFolder(folder).map(ProjectFolder::list).orElse(List.of());
        return entries.stream()
                .map(FileNames::name)
                .filter(name -> !isMadeByATool(name))
                .map(SitePaths::composed)
                .sorted()
                .toList();
    }

    @Override
    public boolean hasPages(String folder) {
        return readableFolder(folder)
                .filter(top -> !Files.exists(top.resolve(OUTPUT_MARKER)))
                .filter(Disk::holdsPages)
                .isPresent();
    }

    private Optional<Path> readableFolder(String path) {
        return tryResolve(path).filter(folder -> Files.isDirectory(folder) && mayRead(folder));
    }

    private static List<String> walk(Path top) {
        SortedSet<String> paths = new TreeSet<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(top));
        while (!folders.isEmpty()) {
            for (Path entry : list(folders.remove())) {
                if (isMadeByATool(FileNames.name(entry))) {
                    continue;
                }
                if (!Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                    paths.add(SitePaths.composed(FileNames.relative(top, entry)));
                } else if (!Files.exists(entry.resolve(OUTPUT_MARKER))) {
                    folders.add(entry);
                }
            }
        }
        return List.copyOf(paths);
    }

    private static List<Path> list(Path folder) {
        try {
            return FileNames.list(folder);
        } catch (IOException e) {
            // The build never enters a hidden folder unasked, so one that cannot be read is no fault.
            if (FileNames.name(folder).startsWith(".")) {
                return List.of();
            }
            throw Disk.cannot("read this folder", folder, e);
        }
    }

    private static boolean isMadeByATool(String name) {
        if (!name.startsWith(".")) {
            return FileNames.isClutter(name);
        }
        return name.matches("\\.git|\\.DS_Store|\\.[#_].*|\\.anymark-.*") || FileNames.isClutter(name.substring(1));
    }

    @Override
    public Optional<String> readText(String path, Location namedAt) {
        Path file = tryResolve(path)
                .orElseThrow(() -> failure(namedAt, "wrong-value", "'" + path + "' is not a valid path"));
        if (!mayRead(file)) {
            String message =
                    "this leads outside the site's folder or into git's own files, which --safe does not allow";
            throw failure(namedAt, "unsafe", message);
        }
        if (Files.isDirectory(file)) {
            return Optional.empty();
        }
        inputs.add(file);
        if (!Files.exists(file, NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        return Optional.of(TextFiles.read(file, problems));
    }

    @Override
    public Optional<ConfigValue> readToml(String path, Location namedAt) {
        return readText(path, namedAt).map(text -> configFiles.loadToml(text, startOf(path)));
    }

    @Override
    public Optional<ConfigValue> readYaml(String path, Location namedAt, UnaryOperator<ConfigValue> tags) {
        return readText(path, namedAt).map(text -> configFiles.loadYaml(text, startOf(path), tags));
    }

    @Override
    public Optional<ConfigValue> readJavaScript(String path, Location namedAt, Map<String, String> knownCode) {
        return readText(path, namedAt).map(text -> configFiles.loadJavaScript(text, startOf(path), knownCode));
    }

    @Override
    public ConfigValue emptyTable(Location location) {
        return configFiles.add(Table.empty(location));
    }

    @Override
    public Optional<Location> find(String path, Pattern text) {
        Path file = tryResolve(path).filter(this::mayRead).orElse(null);
        if (file == null) {
            return Optional.empty();
        }
        return request.searches().find(file, searchedTexts.computeIfAbsent(file, Searches::readQuietly), text);
    }

    @Override
    public Optional<Location> findInPages(String folder, Pattern text) {
        for (String path : filesIn(folder)) {
            boolean isHidden = path.startsWith(".") || path.contains("/.");
            if (SitePaths.isPage(path) && !isHidden) {
                Optional<Location> found = find(SitePaths.join(folder, path), text);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Location startOf(String path) {
        return Location.startOf(tryResolve(path).orElse(request.folder()));
    }

    /** Somebody else's pull request must not be able to print the build machine's secrets. */
    @Override
    public Optional<String> environment(String name) {
        return request.safe() ? Optional.empty() : request.environment().apply(name);
    }

    @Override
    public Predicate<String> matcher(List<String> patterns, Location namedAt) {
        return request.pathMatcher().apply(patterns, namedAt);
    }

    @Override
    public void warn(Location location, String code, String message) {
        problems.add(location.warning(code, message));
    }

    @Override
    public void note(String message) {
        problems.note(message);
    }

    @Override
    public RuntimeException failure(Location location, String code, String message) {
        return location.failure(code, message);
    }

    private Optional<Path> tryResolve(String path) {
        return FileNames.tryResolve(request.folder(), path.replace('\\', '/'));
    }

    private boolean mayRead(Path file) {
        return !request.safe() || Disk.isProjectFile(file, request.folder());
    }
}
