package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Place;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.PluginCalls;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.jinja.IncludeFolder;
import org.anymark.core.internal.jinja.PageRun;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.template.MarkupFile;
import org.anymark.core.internal.template.MarkupOutput;
import org.anymark.core.internal.template.MarkupTemplate;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** Runs one page as a template, and finds the files that the template includes. */
final class PageTemplate {
    /** @param codeFile the only file whose part of the text is code, or nothing if all of it is */
    private record Text(String text, SourceMap map, Optional<Path> codeFile) implements MarkupFile {
        Text(String text, SourceMap map) {
            this(text, map, Optional.empty());
        }

        @Override
        public boolean isCode(int line, int column) {
            return codeFile.isEmpty()
                    || codeFile.get().equals(placeOf(line, column).file());
        }

        @Override
        public Place placeOf(int line, int column) {
            return map.placeOf(line, column);
        }
    }

    private final SourceFile page;
    private final Settings settings;
    private final PageEffects effects;
    private final PluginCalls plugins;

    PageTemplate(SourceFile page, PageEffects effects, PluginHost host, Extensions extensions) {
        this.page = page;
        this.settings = host.settings();
        this.effects = effects;
        this.plugins = new PluginCalls(effects.forPlugins(), extensions, settings, page);
    }

    Includes.Expanded run(String text, SourceMap map, Map<String, Object> variables) {
        MarkupOutput output = MarkupTemplate.run(
                page.path(),
                path -> path.equals(page.path()) ? new Text(text, map) : included(path),
                variables,
                plugins);
        return expanded(output);
    }

    /** MkDocs puts snippets in after Jinja has run, so their text is no code. */
    Includes.Expanded runAsJinja(
            String text, SourceMap map, Map<String, Object> variables, JinjaRules rules, PluginIncludes includes) {
        Function<Path, Optional<Path>> codeFile = file -> Optional.of(file).filter(_ -> !rules.runsIncluded());
        IncludeFolder folder = new IncludeFolder() {
            @Override
            public boolean has(String path) {
                return Files.isRegularFile(allowed(rules.includeFolder(), path));
            }

            @Override
            public MarkupFile read(String path) {
                Path file = includable(rules.includeFolder(), path);
                SourcedText included =
                        includes.read(file, Place.startOf(page.location())).orElseThrow();
                return new Text(
                        included.text().replaceFirst("\\n\\z", ""), SourceMap.of(included), codeFile.apply(file));
            }
        };
        PageRun run = new PageRun(map.placeOf(1, 1), folder, plugins, rules.undefined(), effects.problems());
        return expanded(run.run(new Text(text, map, codeFile.apply(page.location())), page.path(), variables));
    }

    /** Runs a single value of the front matter or of the settings, all of which is code. */
    String runValueAsJinja(Setting value, Map<String, Object> variables, JinjaRules rules, PluginIncludes includes) {
        JinjaRules forAll = new JinjaRules(rules.includeFolder(), rules.undefined(), true);
        return runAsJinja(value.text(), SourceMap.startingAt(value.place()), variables, forAll, includes)
                .text();
    }

    private static Includes.Expanded expanded(MarkupOutput output) {
        List<SourceMap.Span> spans = new ArrayList<>();
        output.origins().forEach(from -> spans.add(new SourceMap.Span(from.line(), from.column(), from.origin())));
        return new Includes.Expanded(output.text(), new SourceMap(spans), Optional.empty());
    }

    /** What this throws is reported at the line of the include. */
    private Path allowed(Path folder, String path) {
        Path file = FileNames.tryResolve(folder, path)
                .orElseThrow(() -> new IllegalArgumentException("'" + path + "' is not a valid path"));
        if (!Disk.isProjectFile(file, settings.boundary())) {
            throw new IllegalArgumentException("'" + path + "' lies outside the files that a page may include");
        }
        effects.inputs().put(file, FileStamp.of(file));
        return file;
    }

    private Path includable(Path folder, String path) {
        Path file = allowed(folder, path);
        if (!Files.isRegularFile(file) && !folder.equals(settings.folders().content())) {
            throw new IllegalArgumentException("there is no file '" + path + "' in the folder of includes");
        }
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("there is no file '" + path
                    + "' in the content folder, where a path starts unless it starts with './' or '../'");
        }
        return file;
    }

    private MarkupFile included(String path) {
        Path file = includable(settings.folders().content(), path);
        String whole = TextFiles.read(file, effects.problems());
        if (!SitePaths.isPage(path)) {
            return new Text(whole, SourceMap.startingAt(Place.startOf(file)));
        }
        Includes.Expanded expanded =
                Includes.expand(PageText.split(whole, file), false, settings, effects.problems(), effects.inputs());
        return new Text(expanded.text(), expanded.map());
    }
}
