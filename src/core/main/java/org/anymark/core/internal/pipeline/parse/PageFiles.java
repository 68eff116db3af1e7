package org.anymark.core.internal.pipeline.parse;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.engine.AnyMark;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.internal.shared.IncludeExpander;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** The files that one page includes. Every path that is tried becomes an input of the page, for the preview. */
final class PageFiles implements IncludeExpander.Page {
    private final Settings settings;
    private final PageEffects effects;
    private final Optional<IncludeExpander> expander;
    private final Supplier<AnyMark> engine;
    private Optional<Scalar> title = Optional.empty();
    private int readByPlugins;

    PageFiles(PluginHost host, PageEffects effects, Supplier<AnyMark> engine) {
        this.settings = host.settings();
        this.effects = effects;
        this.expander = host.pluginThatIs(IncludeExpander.class);
        this.engine = engine;
    }

    /** The page's markup with its includes put in. */
    MappedText expand(PageText page) {
        return expander.flatMap(includes -> includes.expandPage(page.body(), page.bodyStart(), this))
                .map(MappedText::of)
                .orElseGet(() -> MappedText.startingAt(page.bodyStart(), page.body()));
    }

    /** What a directive in the page has given as its title. */
    Optional<Scalar> title() {
        return title;
    }

    /** Reads a file for a plugin, with its front matter, or reports why it cannot be included. */
    Optional<SourcedText> readForPlugin(Path path, Location askedAt) {
        IncludeExpander.checkCount(++readByPlugins, askedAt);
        Path named = path.normalize();
        Path file = isInProject(named) ? find(named).orElse(null) : null;
        if (file != null) {
            return Optional.of(withIncludes(read(file), file));
        }
        String quoted = "'" + FileNames.relative(settings.folder(), named) + "'";
        if (isInProject(named)) {
            reportMissing(askedAt, "missing-include", "there is no file " + quoted + " to include");
        } else {
            String message = quoted + " is not among the files of the project, so it cannot be included";
            reportMissing(askedAt, "outside-project", message);
        }
        return Optional.empty();
    }

    /** Reads a file for a template, which gets a page without its front matter. */
    MappedText readForTemplate(Path file) {
        boolean isPage = SitePaths.isPage(FileNames.name(file));
        return MappedText.of(withIncludes(isPage ? readWithoutFrontMatter(file) : read(file), file));
    }

    /** Code may show a directive, so only those of a page are carried out. */
    private SourcedText withIncludes(SourcedText text, Path file) {
        if (expander.isEmpty() || !SitePaths.isPage(FileNames.name(file))) {
            return text;
        }
        return expander.get().expandIncluded(text.text(), text.locate(0), this).orElse(text);
    }

    @Override
    public AnyMark engine() {
        return engine.get();
    }

    @Override
    public Path projectRoot() {
        return settings.boundary();
    }

    /** The file's translation if it has one, as {@code warning.de.md} is of {@code warning.md}, or else the file. */
    @Override
    public Optional<Path> find(Path file) {
        LanguageSettings languages = settings.about().languages();
        if (!languages.hasTranslations()) {
            return Optional.of(file).filter(this::isIncludable);
        }
        Path content = settings.folders().content();
        boolean isInContent = file.startsWith(content);
        // Elsewhere in a project, a name such as config.it.yml is seldom Italian.
        if (!isInContent && !SitePaths.isPage(FileNames.name(file))) {
            return Optional.of(file).filter(this::isIncludable);
        }
        Path folder = isInContent ? content : folderOf(file);
        String path = languages.unmarked(FileNames.relative(folder, file));
        if (languages.isTranslation()) {
            for (String marked : LanguageSettings.markedPaths(path, languages.current())) {
                Path translation = FileNames.resolve(folder, marked);
                if (isIncludable(translation) && !UnparsedPages.isLeftOutAsDraft(translation, settings)) {
                    return Optional.of(translation);
                }
            }
        }
        List<Path> originals = new ArrayList<>(List.of(file, FileNames.resolve(folder, path)));
        LanguageSettings.markedPaths(path, languages.original())
                .forEach(marked -> originals.add(FileNames.resolve(folder, marked)));
        return originals.stream().filter(this::isIncludable).findFirst();
    }

    private boolean isIncludable(Path file) {
        effects.inputs().put(file, FileStamp.of(file));
        return isInProject(file) && Files.isRegularFile(file);
    }

    @Override
    public boolean isInProject(Path file) {
        return Disk.isProjectFile(file, settings.boundary());
    }

    @Override
    public List<Path> foldersOf(Path file) {
        List<Path> folders = new ArrayList<>(List.of(folderOf(file)));
        // A file that a translation's folder lacks is the original's.
        Path content = settings.folders().content();
        LanguageSettings languages = settings.about().languages();
        LanguageSettings.Marked mark =
                languages.markOf(FileNames.relative(content, file)).orElse(null);
        if (mark != null && mark.isByFolder()) {
            folders.add(folderOf(FileNames.resolve(content, mark.path())));
            folders.add(folderOf(FileNames.resolve(content, languages.original() + "/" + mark.path())));
        }
        // A page that is a symbolic link has its neighbours where the link leads.
        if (Files.isSymbolicLink(file)) {
            folders.add(folderOf(FileNames.real(file)));
        }
        return folders;
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.getParent());
    }

    @Override
    public SourcedText read(Path file) {
        return SourcedText.of(TextFiles.read(file, effects.problems()), Location.startOf(file));
    }

    @Override
    public SourcedText readWithoutFrontMatter(Path page) {
        PageText text = PageText.split(TextFiles.read(page, effects.problems()), page);
        return SourcedText.of(text.body(), text.bodyStart());
    }

    @Override
    public void setTitle(String text, Location writtenAt) {
        title = Optional.of(new Scalar(text, false, writtenAt));
    }

    @Override
    public void report(Diagnostic diagnostic) {
        effects.problems().add(diagnostic);
    }

    @Override
    public void reportMissing(Location askedAt, String code, String message) {
        report(settings.checks().missing(askedAt, code, message));
    }
}
