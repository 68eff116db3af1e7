package org.anymark.core.internal.pipeline.discover;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.anymark.core.internal.pipeline.configure.ContentSettings;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.LanguageSettings.Marked;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Lazy;

/** The content's files, sorted by language. Each language sees them under the original's paths. Safe from many threads. */
public final class Translations {
    /** The files that are written in one language, by their paths without its name. */
    private record Own(Map<String, SourceFile> pages, Map<String, SourceFile> assets) {}

    private final Settings settings;
    private final LanguageSettings languages;
    private final Sources walked;
    private final Map<String, Own> byLanguage = new HashMap<>();
    private final List<Diagnostic> diagnostics;
    private final Map<String, Sources> sources = new ConcurrentHashMap<>();
    private final Lazy<Set<Path>> pageFiles;

    public Translations(Settings settings, Sources walked) {
        this.settings = settings;
        this.languages = settings.about().languages();
        this.walked = walked;
        this.diagnostics = new ArrayList<>(walked.diagnostics());
        this.pageFiles = new Lazy<>(
                () -> walked.pages().stream().map(SourceFile::location).collect(Collectors.toSet()));
        languages.all().forEach(language -> byLanguage.put(language.tag(), new Own(new HashMap<>(), new HashMap<>())));
        if (languages.hasTranslations()) {
            walked.pages().forEach(page -> add(page, languages.markOf(page.path()), Own::pages));
            sortAssets();
        }
    }

    /** All files, under the paths that they have on disk. */
    public Sources walked() {
        return walked;
    }

    /** Whether the file is a page in any language. */
    public boolean hasPageFile(Path file) {
        return pageFiles.get().contains(file);
    }

    /** The files of one language: its own, and the original's where it has none. */
    public Sources sourcesOf(String language) {
        if (!languages.hasTranslations()) {
            return walked;
        }
        return sources.computeIfAbsent(
                language,
                key -> new Sources(
                        merged(key, Own::pages), merged(key, Own::assets), walked.links(), List.copyOf(diagnostics)));
    }

    /** The page at this path that is written in this language. */
    public Optional<SourceFile> page(String language, String path) {
        return Optional.ofNullable(own(language).pages().get(path));
    }

    public boolean hasOwnAsset(String language, String path) {
        return own(language).assets().containsKey(path);
    }

    /** A name such as {@code chart.de.png} is a translation only beside {@code chart.png}: {@code app.es.js} seldom is one. */
    private void sortAssets() {
        Set<String> inOriginal = new HashSet<>();
        for (SourceFile asset : walked.assets()) {
            Optional<Marked> mark = languages
                    .markOf(asset.path())
                    .filter(found -> found.language().equals(languages.original()));
            inOriginal.add(mark.map(Marked::path).orElse(asset.path()));
        }
        for (SourceFile asset : walked.assets()) {
            Optional<Marked> mark = languages
                    .markOf(asset.path())
                    .filter(found ->
                            !found.path().isEmpty() && (found.isByFolder() || inOriginal.contains(found.path())));
            add(asset, mark, Own::assets);
        }
    }

    private void add(SourceFile file, Optional<Marked> mark, Function<Own, Map<String, SourceFile>> kind) {
        String path = mark.map(Marked::path).orElse(file.path());
        if (mark.isPresent() && isHeldBack(file.path(), path)) {
            return;
        }
        SourceFile unmarked = new SourceFile(path, file.location(), file.text(), file.stamp());
        SourceFile earlier = kind.apply(own(mark.map(Marked::language).orElse(languages.original())))
                .putIfAbsent(path, unmarked);
        if (earlier != null) {
            String other = FileNames.relative(settings.folders().content(), earlier.location());
            diagnostics.add(Location.startOf(file.location())
                    .error(
                            "same-url",
                            "this and " + other + " are both " + path + " in one language; delete or rename one"));
        }
    }

    /** A pattern that keeps a file out of the site keeps out its translations too, and one may name a translation alone. */
    private boolean isHeldBack(String written, String unmarked) {
        ContentSettings content = settings.content();
        boolean isDraft = content.drafts().matches(written) || content.drafts().matches(unmarked);
        return content.leavesOutFile(unmarked)
                || (isDraft && !settings.request().drafts());
    }

    private List<SourceFile> merged(String language, Function<Own, Map<String, SourceFile>> kind) {
        Map<String, SourceFile> files = new HashMap<>(kind.apply(own(languages.original())));
        files.putAll(kind.apply(own(language)));
        return files.values().stream().sorted(SourceFile::byPath).toList();
    }

    private Own own(String language) {
        return requireNonNull(byLanguage.get(language), language);
    }
}
