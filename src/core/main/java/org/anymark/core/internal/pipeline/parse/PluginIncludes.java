package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Place;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.site.event.SourcedText;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** Reads the files that plugins include in one page. */
final class PluginIncludes {
    private final Settings settings;
    private final PageEffects effects;
    private final BooleanSupplier hasSnippets;
    private int count;

    PluginIncludes(Settings settings, PageEffects effects, BooleanSupplier hasSnippets) {
        this.settings = settings;
        this.effects = effects;
        this.hasSnippets = hasSnippets;
    }

    Optional<SourcedText> read(Path path, Place askedAt) {
        Includes.checkCount(++count, askedAt);
        Path named = path.normalize();
        if (!Disk.isProjectFile(named, settings.boundary())) {
            return refuse(
                    askedAt,
                    "outside-project",
                    "'" + nameOf(named) + "' is not among the files of the project, so it cannot be included");
        }
        Path file = new IncludedFiles(settings, effects.problems(), effects.inputs())
                .inThisLanguage(named)
                .orElse(null);
        if (file == null) {
            return refuse(askedAt, "missing-include", "there is no file '" + nameOf(named) + "' to include");
        }
        String whole = TextFiles.read(file, effects.problems());
        if (!SitePaths.isPage(FileNames.name(file))) {
            return Optional.of(SourcedText.of(whole, Place.startOf(file).location()));
        }
        PageText text = new PageText(file, "", false, whole, 1);
        boolean hasMarkers = Snippets.mayOccurIn(whole) && hasSnippets.getAsBoolean();
        Includes.Expanded expanded = Includes.expand(text, hasMarkers, settings, effects.problems(), effects.inputs());
        return Optional.of(expanded.map().applyTo(expanded.text()));
    }

    private String nameOf(Path file) {
        return FileNames.relative(settings.folder(), file);
    }

    private Optional<SourcedText> refuse(Place place, String code, String message) {
        effects.problems().add(settings.checks().missing(place, code, message));
        return Optional.empty();
    }
}
