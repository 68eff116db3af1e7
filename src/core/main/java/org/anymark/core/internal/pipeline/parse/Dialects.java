package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.DialectChanges;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.engine.AnyMark;
import org.anymark.engine.PatternsException;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.TextFiles;

/** The engines of one build: one for each dialect that its pages ask for. */
public final class Dialects {
    private final Settings settings;
    private final Extensions extensions;
    private final ClassLoader loader;
    private final PluginHost host;
    private final Problems problems;
    private final Map<String, AnyMark> engines = new HashMap<>();
    private final AnyMark standard;

    public Dialects(PluginHost host, Extensions extensions, ClassLoader loader) {
        this.settings = host.settings();
        this.extensions = extensions;
        this.loader = loader;
        this.host = host;
        this.problems = host.problems();
        this.standard = create(settings.markup().dialect());
    }

    /** The patterns file that a {@code dialect} setting names, unless it names a shipped dialect. */
    public static Optional<Path> fileOf(Setting dialect, Settings settings) {
        boolean isName = !dialect.path().contains("/") && !dialect.path().contains(".");
        if (isName) {
            return Optional.empty();
        }
        // The caller's own choice is trusted, even in a safe build.
        boolean callers =
                settings.request().dialect().filter(dialect.text()::equals).isPresent();
        return callers
                ? FileNames.tryResolve(settings.folder(), dialect.path())
                : Optional.of(Folders.resolve(settings.folder(), dialect, settings.request()));
    }

    AnyMark engineFor(Optional<Setting> dialect) {
        return dialect.isEmpty() ? standard : other(dialect.get());
    }

    private synchronized AnyMark other(Setting dialect) {
        return engines.computeIfAbsent(dialect.text(), name -> create(dialect));
    }

    private AnyMark create(Setting dialect) {
        Optional<Path> file = fileOf(dialect, settings);
        Optional<DialectChanges> changes = settings.markup()
                .changes()
                .filter(any -> dialect.equals(settings.markup().dialect()));
        try {
            AnyMark.Builder builder = AnyMark.setup()
                    .dispatcher(host.dispatcher())
                    .classLoader(loader)
                    .noteTitles(NoteTitles.in(host.theme()))
                    .allowClasses(settings.policy().runsSiteCode());
            if (changes.isPresent()) {
                builder.patternsIni("dialect", changes.get().text());
            } else if (file.isEmpty()) {
                builder.dialect(dialect.text());
            } else if (Files.isRegularFile(file.get())) {
                builder.patternsIni(FileNames.name(file.get()), TextFiles.read(file.get(), problems));
            } else {
                throw dialect.place().failure("patterns", "there is no patterns file '" + dialect.text() + "'");
            }
            extensions.patterns().forEach(builder::pattern);
            extensions.patternOptions().forEach(builder::option);
            return builder.build();
        } catch (PatternsException e) {
            Location place = dialect.place();
            if (changes.isPresent()) {
                place = changes.get().placeOf(e.line());
            } else if (file.isPresent()) {
                place = new Location(file.get(), e.line(), 1);
            }
            throw place.failure("patterns", e.problem(), e);
        }
    }
}
