package org.anymark.core.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.AddedFile;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.PageRunner;
import org.anymark.core.internal.host.ParsingBasis;
import org.anymark.core.internal.host.PluginCache;
import org.anymark.core.internal.host.PluginEffects;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.host.PluginLineup;
import org.anymark.core.internal.host.RunningCode;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.ContentWalker;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.pipeline.discover.Sources;
import org.anymark.core.internal.pipeline.discover.Translations;
import org.anymark.core.internal.pipeline.link.LanguageEdition;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.pipeline.outline.Outline;
import org.anymark.core.internal.pipeline.parse.Dialects;
import org.anymark.core.internal.pipeline.parse.PageEffects;
import org.anymark.core.internal.pipeline.parse.PageParser;
import org.anymark.core.internal.pipeline.parse.ParsedPage;
import org.anymark.core.internal.pipeline.publish.AddedFiles;
import org.anymark.core.internal.pipeline.publish.Publisher;
import org.anymark.core.internal.pipeline.publish.output.Output;
import org.anymark.core.internal.pipeline.render.PageRenderer;
import org.anymark.core.internal.pipeline.render.SiteFrame;
import org.anymark.core.internal.pipeline.render.ThemeLinks;
import org.anymark.core.internal.template.Templates;
import org.anymark.core.internal.theme.Theme;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The stages of a build in one language, in order. It can run any number of times, and each run takes over from the one before whatever
 * {@link Staleness} says still holds. One thread uses it at a time.
 */
public final class Pipeline implements AutoCloseable {
    /** One build's plugins, and what they have added to the engine and the templates. */
    private record Plugins(PluginHost host, Extensions extensions, Supplier<Dialects> dialects) {}

    private final Request request;
    private final Optional<String> translation;
    private final PageWork work;
    private final boolean runsAgain;
    private final RunningCode running;
    private final Staleness staleness;
    private final PluginCache pluginCache;
    private final Set<Path> configurationInputs = new HashSet<>();
    private BuildInputs buildInputs = new BuildInputs();
    private @Nullable Configuration configuration;
    private Optional<Settings> lastSettings = Optional.empty();

    /** Whether the configuration, or else the failure to read it, is current. */
    private boolean isConfigured;

    private @Nullable SiteException unusable;

    /**
     * @param translation the language to make, unless it is the original
     * @param runsAgain whether results are worth keeping for a later run
     */
    Pipeline(
            Request request,
            Optional<String> translation,
            PluginCache pluginCache,
            int threads,
            Progress progress,
            boolean runsAgain,
            RunningCode running) {
        this.pluginCache = pluginCache;
        this.request = request;
        this.translation = translation;
        this.work = new PageWork(new PageRunner(threads, running), progress);
        this.running = running;
        this.runsAgain = runsAgain;
        this.staleness = new Staleness(request.folder());
    }

    /** Takes note of a change, and returns whether it can alter the site. */
    public boolean fileChanged(Path path) {
        if (configuration != null && !staleness.matters(path, configuration.settings(), filesRead())) {
            return false;
        }
        staleness.fileChanged(path);
        isConfigured = false;
        return true;
    }

    public void anyFileMayHaveChanged() {
        staleness.anyFileMayHaveChanged();
        isConfigured = false;
    }

    /**
     * The first stage: reads the settings, the plugins and the theme, unless they are current.
     *
     * @throws SiteException if they cannot be used
     */
    public Configuration configure() {
        if (!isConfigured) {
            try {
                configuration = currentConfiguration();
                lastSettings = Optional.of(configuration.settings());
                unusable = null;
            } catch (SiteException e) {
                unusable = e;
            }
            isConfigured = true;
        }
        if (unusable != null) {
            throw unusable;
        }
        return requireNonNull(configuration);
    }

    /**
     * Runs the stages that need the whole site. The build that it returns renders and publishes the pages.
     *
     * @param original for a translation, the site that it translates
     * @throws SiteException if the build cannot go on; mistakes in single pages only go to the run's problems
     */
    Build start(RunOptions run, Optional<LinkedSite> original) {
        Problems problems = run.problems();
        Configuration configured = configure();
        Settings settings = configured.settings();
        problems.judgeBy(settings.checks().levels());
        problems.addAll(configured.problems());
        problems.addAll(configured.theme().problems());
        buildInputs = buildInputs.next();
        Set<String> shared = ConcurrentHashMap.newKeySet();
        Output output = run.outputs().apply(shared::contains);
        AddedFiles added = new AddedFiles(output, settings.policy(), problems);
        Consumer<AddedFile> addFile = file -> {
            if (file.isShared()) {
                shared.add(file.path());
            }
            added.add(file);
        };

        Plugins plugins = startPlugins(configured, addFile, problems);
        PluginHost host = plugins.host();
        Templates templates = configured.theme().templates(plugins.extensions());
        Translations files = original.map(site -> site.edition().translations()).orElseGet(() -> discover(configured));
        LanguageEdition edition = new LanguageEdition(settings, files, original, shared);
        Sources sources = edition.sources().offerTo(host);
        problems.addAll(sources.diagnostics());
        sources.failIfThereIsNoPage(settings.folders().content());
        Theme theme = configured.theme().files();
        ParsingBasis basis = host.parsingBasis(plugins.extensions(), theme.words());
        List<ParsedPage> pages = parse(sources.pages(), edition, plugins, basis);
        if (pages.size() > sources.pages().size()) {
            sources = sources.withPages(pages.stream().map(ParsedPage::source).toList());
        }
        passOnEffects(pages, addFile, problems);
        Outline outline = staleness.outlineOf(settings, sources, pages, original.map(LinkedSite::outline));
        problems.addAll(outline.problems(added::contains));
        if (runsAgain) {
            staleness.keep(new Staleness.Kept(files, basis, pages, outline));
        }
        LinkedSite site = LinkedSite.link(outline, pages, host, buildInputs.probed(), added.paths(), edition);

        ThemeLinks themeLinks = new ThemeLinks(site, theme, added::add, problems);
        buildInputs.files().addAll(themeLinks.probedFiles());
        SiteFrame frame = new SiteFrame(site, theme, themeLinks, plugins.dialects(), host);
        PageRenderer renderer = new PageRenderer(site, theme, templates, plugins.extensions(), frame, host);
        Publisher publisher = new Publisher(site, host, output, added, run.isCheck());
        theme.assets().keySet().forEach(name -> shared.add(Theme.ASSETS + name));
        shared.addAll(themeLinks.siteFiles().keySet());
        publisher.publishTheme(theme, themeLinks);
        return new Build(
                site,
                host,
                themeLinks,
                renderer,
                publisher,
                work,
                buildInputs,
                configured.plugins(),
                plugins.dialects());
    }

    /** The settings that were last read without a mistake. */
    public Optional<Settings> lastSettings() {
        return lastSettings;
    }

    /** The files outside the content, and the folders with all that is in them, that builds have read. */
    public Set<Path> filesRead() {
        Set<Path> files = new HashSet<>(configurationInputs);
        files.addAll(buildInputs.recentFiles());
        return files;
    }

    /** The paths of which it only matters whether they exist. */
    public Set<Path> pathsProbed() {
        Set<Path> paths = staleness.landmarks(lastSettings);
        paths.addAll(buildInputs.recentlyProbed());
        return paths;
    }

    /** The symbolic links in the content. */
    public List<Path> links() {
        return staleness.kept().map(kept -> kept.walked().links()).orElse(List.of());
    }

    @Override
    public void close() {
        if (configuration != null) {
            configuration.plugins().close();
            configuration = null;
        }
    }

    private Configuration currentConfiguration() {
        Configuration before = configuration;
        if (before == null || staleness.hasStaleSettings(before)) {
            return readSettings();
        }
        return unusable != null || staleness.hasStaleTheme(before)
                ? before.withFreshTheme(configurationInputs)
                : before;
    }

    private Configuration readSettings() {
        close();
        staleness.dropAll();
        Set<Path> read = new HashSet<>();
        try {
            Configuration loaded = Configuration.load(request, translation, running, read);
            configurationInputs.clear();
            return loaded;
        } finally {
            configurationInputs.addAll(read);
        }
    }

    /** Makes new instances of the plugins, and fires {@link BuildStarted}. */
    private Plugins startPlugins(Configuration configured, Consumer<AddedFile> addFile, Problems problems) {
        Settings settings = configured.settings();
        pluginCache.startBuild();
        PluginEffects effects = new PluginEffects(problems, addFile, new ConcurrentHashMap<>());
        PluginHost host = new PluginHost(
                settings,
                new ThemeView(configured.theme().files()),
                work.runner(),
                effects,
                pluginCache,
                buildInputs.files());
        ClassLoader loader = configured.plugins().loaderForBuild();
        List<Setting> wantedByTheme = configured.theme().files().plugins();
        PluginLineup lineup = new PluginLineup(settings, configured.plugins(), loader, wantedByTheme, problems);
        lineup.load().forEach(host::add);
        Extensions extensions = Extensions.collect(host, lineup.listed());
        return new Plugins(host, extensions, new Lazy<>(() -> new Dialects(host, extensions, loader)));
    }

    private Translations discover(Configuration configured) {
        Settings settings = configured.settings();
        return staleness
                .currentFiles(settings)
                .orElseGet(() -> new Translations(settings, ContentWalker.walk(settings, configured.ownFiles())));
    }

    private List<ParsedPage> parse(
            List<SourceFile> sources, LanguageEdition edition, Plugins plugins, ParsingBasis basis) {
        Dialects dialects = plugins.dialects().get();
        boolean keepsEngineResults = runsAgain && basis.reuse() == ParsingBasis.Reuse.ENGINE_RESULT;
        PageParser parser = new PageParser(plugins.host(), plugins.extensions(), dialects, keepsEngineResults);

        return new ParseStage(plugins.host(), work, sources).run(parser, edition, staleness, basis);
    }

    /** A page that was parsed in an earlier build has its warnings and files in this one too. */
    private void passOnEffects(List<ParsedPage> pages, Consumer<AddedFile> addFile, Problems problems) {
        for (ParsedPage page : pages) {
            PageEffects effects = page.effects();
            if (!effects.isEmpty()) {
                problems.addAll(effects.problems());
                effects.files().forEach(addFile);
                buildInputs.files().addAll(effects.inputs().keySet());
            }
        }
    }
}
