package org.anymark.core.internal.pipeline;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.template.Templates;
import org.anymark.core.internal.theme.TemplateCheck;
import org.anymark.core.internal.theme.Theme;

/** A theme and its compiled templates. */
public final class LoadedTheme {
    private final Theme theme;
    private final Set<Path> inputs;
    private final Problems problems;
    /** By the names of filters and of functions. A record as the key would cost a build ten milliseconds to set up. */
    private final Map<List<Set<String>>, Templates> templatesByNames = new ConcurrentHashMap<>();

    private LoadedTheme(Theme theme, Set<Path> inputs, Problems problems) {
        this.theme = theme;
        this.inputs = inputs;
        this.problems = problems;
    }

    static LoadedTheme load(Settings settings, Set<Path> allInputs) {
        Problems problems = new Problems();
        Set<Path> inputs = new HashSet<>();
        try {
            Theme theme = Theme.load(settings, problems, inputs, problems::note);
            TemplateCheck.run(theme, problems);
            return new LoadedTheme(theme, Set.copyOf(inputs), problems);
        } finally {
            allInputs.addAll(inputs);
        }
    }

    Theme files() {
        return theme;
    }

    /** The folders and jars that it came from. */
    public Set<Path> inputs() {
        return inputs;
    }

    Problems problems() {
        return problems;
    }

    /** Their compiling starts at once on another thread, since a build's first steps keep only one busy. */
    Templates templates(Extensions extensions) {
        Templates.PluginNames added = Templates.PluginNames.of(extensions);
        return templatesByNames.computeIfAbsent(List.of(added.filters(), added.functions()), names -> {
            Templates templates = new Templates(theme, added);
            Thread compiler = new Thread(() -> templates.prepare(Theme.PAGE_TEMPLATE), "anymark-templates");
            compiler.setDaemon(true);
            compiler.start();
            return templates;
        });
    }
}
