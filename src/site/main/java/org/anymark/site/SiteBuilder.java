package org.anymark.site;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.disk.ProductVersion;
import org.anymark.core.internal.pipeline.Pipelines;
import org.anymark.core.internal.pipeline.configure.BuildToolSettings;
import org.anymark.core.internal.pipeline.configure.Policy;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.SafePolicy;
import org.anymark.core.internal.pipeline.configure.VersionRequest;
import org.anymark.epa.Plugin;
import org.anymark.jvm.internal.api.BuildToolSources;
import org.anymark.jvm.internal.examples.BuildToolKotlin;
import org.anymark.site.support.FileNames;

/**
 * Builds or checks a site. What is set here wins over {@code site.yml}.
 *
 * <pre>{@code
 * BuildResult result = SiteBuilder.of(Path.of("docs")).output(Path.of("target/site")).strict(true).build();
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 *
 * <p>Mistakes in the site come back as diagnostics, not exceptions. A builder may run many times, from one thread at a
 * time.
 */
public final class SiteBuilder {
    private final Path folder;
    private final List<Plugin> plugins = new ArrayList<>();
    private final Map<String, String> variables = new TreeMap<>();
    private final List<ProjectCodeOptions.Api> apis = new ArrayList<>();
    private final List<Path> extensions = new ArrayList<>();
    private Optional<List<Path>> classpath = Optional.empty();
    private List<Path> runtimeClasspath = List.of();
    private Optional<Path> output = Optional.empty();
    private Optional<String> dialect = Optional.empty();
    private Optional<Boolean> strict = Optional.empty();
    private Optional<VersionRequest> version = Optional.empty();
    private Optional<EarlierSite> earlier = Optional.empty();
    private boolean fetchesLinks;
    private boolean drafts;
    private boolean safe;
    private boolean force;
    private int threads = Runtime.getRuntime().availableProcessors();
    private ProgressListener progress = (activity, done, total) -> {};

    private SiteBuilder(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Starts from a site's folder: one with {@code site.yml}, or any folder of pages. */
    public static SiteBuilder of(Path folder) {
        return new SiteBuilder(folder);
    }

    /** Sets the folder to write to. */
    public SiteBuilder output(Path folder) {
        output = Optional.of(folder.toAbsolutePath().normalize());
        return this;
    }

    /**
     * Builds the site as one version among others, into the output's folder of that name. The aliases, such as
     * {@code latest}, move to this version. {@link SiteVersions} lists and removes versions.
     *
     * @throws IllegalArgumentException if a name is not that of one plain folder, or an alias has the version's name
     */
    public SiteBuilder as(String version, List<String> aliases) {
        this.version = Optional.of(new VersionRequest(version, aliases));
        return this;
    }

    /** Sets the dialect: a shipped one's name, or a patterns file's path from the site's folder. */
    public SiteBuilder dialect(String nameOrFile) {
        dialect = Optional.of(nameOrFile);
        return this;
    }

    /** Sets whether a warning fails the build. Unless this is called, the {@code strict} setting decides. */
    public SiteBuilder strict(boolean strict) {
        this.strict = Optional.of(strict);
        return this;
    }

    /** Sets whether pages that are marked as drafts are built. */
    public SiteBuilder drafts(boolean drafts) {
        this.drafts = drafts;
        return this;
    }

    /** Sets whether the site is distrusted: none of its code runs, its HTML is cleaned, and it stays in its folder. */
    public SiteBuilder safe(boolean safe) {
        this.safe = safe;
        return this;
    }

    /** Sets whether files in the output that no build wrote may be overwritten. */
    public SiteBuilder force(boolean force) {
        this.force = force;
        return this;
    }

    /** Adds a plugin, which runs after the site's own, in safe builds too. */
    public SiteBuilder plugin(Plugin plugin) {
        plugins.add(requireNonNull(plugin, "plugin"));
        return this;
    }

    /**
     * Adds a jar, or a folder of classes, as if it lay in the site's {@code plugins} folder, but for safe builds too. If it
     * holds a theme, the settings can name that by the file's name without its version: {@code paper} for
     * {@code paper-1.2.jar}.
     */
    public SiteBuilder extension(Path jar) {
        extensions.add(jar.toAbsolutePath().normalize());
        return this;
    }

    /**
     * Fills in {@code {{ name }}} in the pages, unless the settings turn the plugin {@code variables} off. Other
     * placeholders are treated as they were without this call.
     *
     * @param name letters, digits, dots, hyphens and underscores, as in {@code project.version}
     * @throws IllegalArgumentException if no placeholder can have this name
     */
    public SiteBuilder variable(String name, String value) {
        if (!name.matches("[\\p{L}\\p{M}\\p{N}_.-]{1,100}")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot be a variable's name; use letters, digits, '.', '-' and '_'");
        }
        variables.put(name, requireNonNull(value, "value"));
        return this;
    }

    /**
     * Compiles the pages' examples against these jars and folders, after those that the settings list. It turns the
     * setting {@code examples} on, even with an empty list, unless that is {@code false}.
     */
    public SiteBuilder classpath(List<Path> entries) {
        classpath = Optional.of(entries.stream()
                .map(entry -> entry.toAbsolutePath().normalize())
                .toList());
        return this;
    }

    /** Adds to the {@link #classpath} what examples need only when they run, such as a database's driver. */
    public SiteBuilder runtimeClasspath(List<Path> entries) {
        runtimeClasspath = entries.stream()
                .map(entry -> entry.toAbsolutePath().normalize())
                .toList();
        return this;
    }

    /**
     * Names the folders or jars with the project's Java sources. They are used if the site has the setting {@code reference},
     * and that lists none of its own.
     */
    public SiteBuilder sources(List<Path> folders) {
        plugins.removeIf(BuildToolSources.class::isInstance);
        return plugin(new BuildToolSources(folders.stream()
                .map(entry -> entry.toAbsolutePath().normalize())
                .toList()));
    }

    /**
     * Supplies the compiler for examples in Kotlin, unless the settings name one.
     *
     * @param jars gives the compiler's jars with its standard library, or none. It is called only if a page needs them, and
     *     may throw an {@link java.io.UncheckedIOException} whose cause says why there are none.
     */
    public SiteBuilder kotlinCompiler(Supplier<List<Path>> jars) {
        plugins.removeIf(BuildToolKotlin.class::isInstance);
        return plugin(new BuildToolKotlin(requireNonNull(jars, "jars")));
    }

    /**
     * Adds API documentation for the pages to link to. It is used only if the site has no {@code api} setting of its own. It
     * is not published if the site has a {@code reference}.
     *
     * @param from a folder or jar of Javadoc or of Dokka's HTML
     * @param at the folder of the output to publish it in, such as {@code api/}, or the address where it already is
     */
    public SiteBuilder api(Path from, String at) {
        apis.add(new ProjectCodeOptions.Api(from.toAbsolutePath().normalize(), requireNonNull(at, "at")));
        return this;
    }

    /** Sets how many pages are worked on at once; by default one for each processor. The output does not depend on it. */
    public SiteBuilder threads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        this.threads = threads;
        return this;
    }

    /**
     * Has a check report each page and header anchor of an earlier output that this site lacks. Any generator may have
     * written the folder. {@link BuildResult#missingRedirects()} then has the cure. A build ignores this.
     */
    public SiteBuilder against(Path earlierOutput) {
        earlier = Optional.of(
                new EarlierSite.Folder(earlierOutput.toAbsolutePath().normalize()));
        return this;
    }

    /** Like {@link #against}, with the site as it is at a git revision. The work tree and the index stay as they are. */
    public SiteBuilder againstRevision(String revision) {
        earlier = Optional.of(new EarlierSite.Revision(requireNonNull(revision, "revision")));
        return this;
    }

    /** Sets whether a check fetches the links to other sites. A safe check then fails, and a build ignores this. */
    public SiteBuilder external(boolean fetchesLinks) {
        this.fetchesLinks = fetchesLinks;
        return this;
    }

    /** Sets who hears of the progress. */
    public SiteBuilder onProgress(ProgressListener listener) {
        progress = requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Builds the site. If it fails, the output folder is left as it was. The exception is the error
     * {@code mixed-output}: the system refused a file while the finished site was being moved into place. The next build
     * that succeeds repairs that.
     */
    public BuildResult build() {
        try (SiteSession session = session(folder, false)) {
            return session.build();
        }
    }

    /** Does all that a build does but write, and fails on warnings too. */
    public BuildResult check() {
        try (SiteSession session = session(folder, false)) {
            return session.check();
        }
    }

    /** Opens the site for many builds, with the choices made so far. Later calls on this builder do not affect it. */
    public SiteSession open() {
        return session(FileNames.real(folder), true);
    }

    /** The version of the builder, such as {@code 1.2.0}. */
    public static String version() {
        return ProductVersion.current();
    }

    private SiteSession session(Path site, boolean buildsAgain) {
        Policy policy = safe ? new SafePolicy(site) : Policy.TRUSTING;
        BuildToolSettings buildTool = new BuildToolSettings(
                Collections.unmodifiableMap(new TreeMap<>(variables)),
                List.copyOf(extensions),
                pluginOptions(),
                version,
                VersionSettings::withAddressOfVersion);
        SiteBuilder asNow = copyAt(site);
        RequestedChecks checks = new RequestedChecks(
                earlier, other -> asNow.copyAt(other).session(other, false), fetchesLinks, progress);
        Request request = new Request(
                site, output, dialect, drafts, policy, checks.pluginsAfter(plugins), ShippedPlugins.ALL, buildTool);
        Pipelines pipelines = new Pipelines(request, threads, progress::advance, buildsAgain);
        return new SiteSession(folder, site, pipelines, new SiteSession.Writing(strict, force, progress))
                .alsoChecking(checks);
    }

    private Map<String, UnaryOperator<Table>> pluginOptions() {
        Map<String, UnaryOperator<Table>> changes = new TreeMap<>();
        List<Path> runtimeNow = runtimeClasspath;
        classpath.ifPresent(entries -> changes.put("examples", options -> {
            Table compiled = ProjectCodeOptions.withClasspath(options, "classpath", entries);
            return ProjectCodeOptions.withClasspath(compiled, "runtime", runtimeNow);
        }));
        List<ProjectCodeOptions.Api> apisNow = List.copyOf(apis);
        if (!apisNow.isEmpty()) {
            changes.put("api", options -> ProjectCodeOptions.withApis(options, apisNow));
        }
        if (version.isPresent()) {
            changes.put(VersionSettings.PLUGIN, options -> options);
        }
        return changes;
    }

    /** A builder that would publish the site in another folder as this one is published. */
    private SiteBuilder copyAt(Path otherFolder) {
        SiteBuilder copy = new SiteBuilder(otherFolder).safe(safe).threads(threads);
        copy.plugins.addAll(plugins);
        copy.variables.putAll(variables);
        copy.apis.addAll(apis);
        copy.extensions.addAll(extensions);
        copy.dialect = dialect;
        return copy;
    }
}
