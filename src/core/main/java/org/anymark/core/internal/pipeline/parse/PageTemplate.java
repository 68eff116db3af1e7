package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.PluginCalls;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.template.MarkupTemplate;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.internal.shared.JinjaRunner;
import org.anymark.site.internal.shared.MarkupFile;
import org.anymark.site.internal.shared.MarkupOutput;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/** Runs one page as a template, and finds the files that the template includes. */
final class PageTemplate {
    /** A text in which only the braces of one file are code, and not those that its includes have put in. */
    private record OwnCodeOnly(MappedText whole, Path file) implements MarkupFile {
        @Override
        public String text() {
            return whole.text();
        }

        @Override
        public Location placeOf(int line, int column) {
            return whole.placeOf(line, column);
        }

        @Override
        public boolean isCode(int line, int column) {
            return file.equals(placeOf(line, column).file());
        }
    }

    private final SourceFile page;
    private final PageEffects effects;
    private final PluginHost host;
    private final PageFiles files;
    private final PluginCalls plugins;

    PageTemplate(SourceFile page, PageEffects effects, PluginHost host, Extensions extensions, PageFiles files) {
        this.page = page;
        this.effects = effects;
        this.host = host;
        this.files = files;
        this.plugins = new PluginCalls(effects.forPlugins(), extensions, host.settings(), page);
    }

    MappedText run(MappedText text, Map<String, Object> variables) {
        Path content = host.settings().folders().content();
        Function<String, MarkupFile> byPath =
                path -> path.equals(page.path()) ? text : files.readForTemplate(includable(content, path));
        return mapped(MarkupTemplate.run(page.path(), byPath, variables, plugins));
    }

    MappedText runAsJinja(MappedText text, Map<String, Object> variables, JinjaRules rules) {
        JinjaRunner jinja = host.pluginThatIs(JinjaRunner.class).orElseThrow();
        MarkupFile code = asJinja(text, page.location(), rules);
        return mapped(jinja.run(code, page.path(), variables, rules, new JinjaSite(rules)));
    }

    /** Runs a single value of the front matter or of the settings, all of which is code. */
    String runValueAsJinja(Setting value, Map<String, Object> variables, JinjaRules rules) {
        JinjaRules forAll = new JinjaRules(rules.includeFolder(), rules.undefined(), true);
        return runAsJinja(MappedText.startingAt(value.place(), value.text()), variables, forAll)
                .text();
    }

    /** MkDocs puts snippets in after Jinja has run, so their text is no code. */
    private static MarkupFile asJinja(MappedText text, Path file, JinjaRules rules) {
        return rules.runsIncluded() ? text : new OwnCodeOnly(text, file);
    }

    private static MappedText mapped(MarkupOutput output) {
        List<SourceMap.Span> spans = new ArrayList<>();
        output.origins().forEach(from -> spans.add(new SourceMap.Span(from.line(), from.column(), from.origin())));
        return new MappedText(output.text(), new SourceMap(spans));
    }

    /** What this throws is reported at the line of the include. */
    private Path allowed(Path folder, String path) {
        Path file = FileNames.tryResolve(folder, path)
                .orElseThrow(() -> new IllegalArgumentException("'" + path + "' is not a valid path"));
        if (!files.isInProject(file)) {
            throw new IllegalArgumentException("'" + path + "' lies outside the files that a page may include");
        }
        effects.inputs().put(file, FileStamp.of(file));
        return file;
    }

    private Path includable(Path folder, String path) {
        Path file = allowed(folder, path);
        if (!Files.isRegularFile(file)
                && !folder.equals(host.settings().folders().content())) {
            throw new IllegalArgumentException("there is no file '" + path + "' in the folder of includes");
        }
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("there is no file '" + path
                    + "' in the content folder, where a path starts unless it starts with './' or '../'");
        }
        return file;
    }

    private final class JinjaSite implements JinjaRunner.Site {
        private final JinjaRules rules;

        JinjaSite(JinjaRules rules) {
            this.rules = rules;
        }

        @Override
        public Path folder() {
            return plugins.siteFolder();
        }

        @Override
        public boolean hasInclude(String path) {
            return Files.isRegularFile(allowed(rules.includeFolder(), path));
        }

        @Override
        public MarkupFile readInclude(String path) {
            Path file = includable(rules.includeFolder(), path);
            SourcedText included =
                    files.readForPlugin(file, Location.startOf(page.location())).orElseThrow();
            String text = included.text().replaceFirst("\\n\\z", "");
            return asJinja(new MappedText(text, SourceMap.of(included)), file, rules);
        }

        @Override
        public Map<String, Object> variables() {
            return plugins.variables();
        }

        @Override
        public boolean hasFilter(String name) {
            return plugins.extensions().filters().containsKey(name);
        }

        @Override
        public Object filter(String name, Object input, List<Object> arguments) {
            return plugins.filter(name, input, arguments);
        }

        @Override
        public boolean hasFunction(String name) {
            return plugins.extensions().functions().containsKey(name);
        }

        @Override
        public Object function(String name, List<Object> arguments, Location caller) {
            return plugins.function(name, arguments, () -> caller);
        }

        @Override
        public void report(Diagnostic diagnostic) {
            files.report(diagnostic);
        }
    }
}
