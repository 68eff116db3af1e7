package org.anymark.core.internal.pipeline;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.anymark.core.internal.host.ParsingBasis;
import org.anymark.core.internal.pipeline.configure.ContentSettings;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.GitIgnore;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.pipeline.discover.Sources;
import org.anymark.core.internal.pipeline.discover.Translations;
import org.anymark.core.internal.pipeline.outline.Outline;
import org.anymark.core.internal.pipeline.outline.PageSummary;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.core.internal.pipeline.parse.ParsedPage;
import org.anymark.core.internal.pipeline.parse.ParsedPage.EngineInput;
import org.anymark.core.internal.pipeline.parse.ParsedPage.EngineResult;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.Severity;
import org.anymark.site.support.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Knows what the last build made and which files have changed since, and so decides what the next build must make again.
 * The stages only record what they read, and plugins declare it in a {@link ParsingBasis}. One thread changes it at a time.
 */
final class Staleness {
    /** The results of a build's stages up to the outline. They are immutable, so the next build can share them. */
    record Kept(Translations files, ParsingBasis basis, List<ParsedPage> pages, Outline outline) {
        Sources walked() {
            return files.walked();
        }
    }

    private final Path site;
    private final Set<Path> changed = new HashSet<>();
    private boolean mayHaveMissed;
    private @Nullable Kept kept;

    /** The index of each kept page by its file. */
    private Map<Path, Integer> indexes = Map.of();

    Staleness(Path site) {
        this.site = site;
    }

    void fileChanged(Path path) {
        changed.add(path);
    }

    /** From now on only the disk can tell what has changed. */
    void anyFileMayHaveChanged() {
        mayHaveMissed = true;
    }

    /** Takes a build's results. The changes so far are in them. */
    void keep(Kept results) {
        boolean hasSamePages = kept != null && hasSameSources(kept.pages(), results.pages());
        if (!hasSamePages) {
            indexes = new HashMap<>(2 * results.pages().size());
            for (int i = 0; i < results.pages().size(); i++) {
                indexes.put(results.pages().get(i).source().location(), i);
            }
        }
        kept = results;
        changed.clear();
        mayHaveMissed = false;
    }

    /** Called when the settings are read again, since every result depends on them. */
    void dropAll() {
        kept = null;
        indexes = Map.of();
    }

    Optional<Kept> kept() {
        return Optional.ofNullable(kept);
    }

    /** Whether a change can alter the site. A file that came and went, such as an editor's test of a folder, cannot. */
    boolean matters(Path path, Settings settings, Set<Path> otherInputs) {
        Path content = settings.folders().content();
        boolean cameAndWent = kept != null
                && path.startsWith(content)
                && !path.equals(content)
                && !path.endsWith(GitIgnore.NAME)
                && !Files.exists(path, NOFOLLOW_LINKS)
                && kept.walked().links().isEmpty()
                && !kept.walked().hasFileUnder(path)
                && otherInputs.stream().noneMatch(path::startsWith);
        return !cameAndWent;
    }

    boolean hasStaleSettings(Configuration configuration) {
        Settings settings = configuration.settings();
        if (mayHaveMissed && settings.isImported()) {
            return true;
        }
        Set<Path> landmarks = landmarks(Optional.of(settings));
        for (Path path : changed) {
            // An import looks at the pages too: a book leaves out those that it does not list.
            boolean concernsImport = settings.isImported()
                    && settings.content().isPage(FileNames.name(path))
                    && (!wasPageFile(path) || !Files.exists(path));
            if (concernsImport || landmarks.contains(path) || path.endsWith(GitIgnore.NAME)) {
                return true;
            }
        }
        return touches(configuration.inputs()) || changed.stream().anyMatch(configuration.searches()::areOutdatedBy);
    }

    boolean hasStaleTheme(Configuration configuration) {
        return touches(configuration.theme().inputs());
    }

    /** Which of these paths exist decides where the pages are, and whether they lie in a software project. */
    Set<Path> landmarks(Optional<Settings> settings) {
        Set<Path> paths = new HashSet<>();
        Folders.USUAL_CONTENT.forEach(name -> paths.add(site.resolve(name)));
        settings.ifPresent(known -> {
            paths.add(known.folders().content());
            if (known.folders().content().equals(site)) {
                ContentSettings.SIGNS_OF_SOFTWARE.forEach(name -> paths.add(site.resolve(name)));
            }
        });
        return paths;
    }

    /** The last build's list of files, if walking the content again would find the very same. */
    Optional<Translations> currentFiles(Settings settings) {
        Path content = settings.folders().content();
        if (kept == null
                || mayHaveMissed
                || !kept.walked().links().isEmpty()
                || !FileNames.real(content).equals(content)) {
            return Optional.empty();
        }
        Sources walked = kept.walked();
        boolean hasErrors = walked.diagnostics().stream().anyMatch(found -> found.severity() == Severity.ERROR);
        if (hasErrors || changed.stream().anyMatch(path -> addsOrRemovesFiles(path, content, walked))) {
            return Optional.empty();
        }
        return Optional.of(kept.files());
    }

    /** For each of these pages, the last build's result if it still holds. */
    List<Optional<ParsedPage>> currentPages(List<SourceFile> sources, ParsingBasis basis) {
        if (basis.reuse() != ParsingBasis.Reuse.WHOLE_PAGE || !hasSameBasis(basis)) {
            return Collections.nCopies(sources.size(), Optional.empty());
        }
        // Thousands of pages may include one file, which is then looked at once.
        Map<Path, FileStamp> stamps = new HashMap<>();
        List<Optional<ParsedPage>> current = new ArrayList<>(sources.size());
        for (int i = 0; i < sources.size(); i++) {
            SourceFile source = sources.get(i);
            ParsedPage page = earlierPage(source, i);
            boolean holds = page != null
                    && page.source().equals(source)
                    && !changed.contains(source.location())
                    && areUnchanged(page.effects().inputs(), stamps);
            current.add(holds ? Optional.ofNullable(page) : Optional.empty());
        }
        return current;
    }

    /**
     * What the engine last made of a page, for a build in which a plugin must see every page. It holds if the page's text
     * comes out the same, and no file that it was made from, such as its patterns file, has changed.
     */
    BiFunction<SourceFile, EngineInput, Optional<Content>> engineResults(ParsingBasis basis) {
        if (basis.reuse() == ParsingBasis.Reuse.NOTHING || !hasSameBasis(basis)) {
            return (_, _) -> Optional.empty();
        }
        Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();
        return (source, input) -> {
            ParsedPage page = earlierPage(source, 0);
            if (page == null || !areUnchanged(page.effects().inputs(), stamps)) {
                return Optional.empty();
            }
            return page.engineResult()
                    .filter(result -> result.input().equals(input))
                    .map(EngineResult::content);
        };
    }

    /**
     * Takes over as much of the last outline as still holds.
     *
     * @param original for a translation, the outline of the site that it translates
     */
    Outline outlineOf(Settings settings, Sources sources, List<ParsedPage> pages, Optional<Outline> original) {
        List<PageSummary> summaries = pages.stream().map(PageSummary::of).toList();
        if (kept == null || !kept.outline().hasStructureOf(sources, summaries, original)) {
            return Outline.of(settings, sources, summaries, original);
        }
        Outline before = kept.outline();
        return before.summaries().equals(summaries) ? before : before.retitled(settings, summaries);
    }

    private boolean hasSameBasis(ParsingBasis basis) {
        return kept != null && kept.basis().equals(basis) && areUnchanged(basis.files(), new HashMap<>());
    }

    /** @param likelyIndex where the page is unless pages have come or gone */
    private @Nullable ParsedPage earlierPage(SourceFile source, int likelyIndex) {
        List<ParsedPage> pages = requireNonNull(kept).pages();
        if (likelyIndex < pages.size() && pages.get(likelyIndex).source().equals(source)) {
            return pages.get(likelyIndex);
        }
        Integer index = indexes.get(source.location());
        return index == null ? null : pages.get(index);
    }

    private boolean areUnchanged(Map<Path, FileStamp> inputs, Map<Path, FileStamp> stamps) {
        if (inputs.isEmpty()) {
            return true;
        }
        for (Map.Entry<Path, FileStamp> input : inputs.entrySet()) {
            if (!stamps.computeIfAbsent(input.getKey(), this::stampUnlessChanged)
                    .equals(input.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** A folder's own stamp says nothing of the files in it. */
    private FileStamp stampUnlessChanged(Path input) {
        boolean mayHaveChanged = touches(Set.of(input)) || (mayHaveMissed && Files.isDirectory(input));
        return mayHaveChanged ? FileStamp.CHANGED : FileStamp.of(input);
    }

    private boolean addsOrRemovesFiles(Path path, Path content, Sources walked) {
        if (!path.startsWith(content)) {
            return content.startsWith(path);
        }
        if (wasPageFile(path)) {
            return !Files.isRegularFile(path, NOFOLLOW_LINKS);
        }
        return Files.exists(path, NOFOLLOW_LINKS)
                || walked.hasFileUnder(path)
                || !walked.diagnostics().isEmpty();
    }

    private boolean wasPageFile(Path path) {
        return kept != null && kept.files().hasPageFile(path);
    }

    private boolean touches(Set<Path> filesAndFolders) {
        return changed.stream().anyMatch(path -> filesAndFolders.stream().anyMatch(path::startsWith));
    }

    private static boolean hasSameSources(List<ParsedPage> before, List<ParsedPage> after) {
        return before.size() == after.size()
                && IntStream.range(0, after.size())
                        .allMatch(
                                i -> before.get(i).source().equals(after.get(i).source()));
    }
}
