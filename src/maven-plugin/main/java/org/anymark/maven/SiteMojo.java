package org.anymark.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.inject.Inject;
import org.anymark.site.SiteBuilder;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** What the goals share: they find the project's site, and tell its builder what Maven knows. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SiteMojo extends AbstractMojo {
    /** Whether to do nothing. */
    @Parameter(property = "anymark.skip", defaultValue = "false")
    boolean skip;

    /**
     * The site's folder: the one with site.yml, or a folder of pages. By default it is the project's folder, whose pages
     * are then in content/ or docs/.
     */
    @Parameter(property = "anymark.siteDirectory")
    @Nullable
    File siteDirectory;

    /** Where the goal build writes the site. */
    @Parameter(property = "anymark.outputDirectory", defaultValue = "${project.build.directory}/site")
    File outputDirectory;

    /** The dialect of the pages, such as gfm. It wins over site.yml. */
    @Parameter(property = "anymark.dialect")
    @Nullable
    String dialect;

    /** Values for placeholders in the pages, besides project.version, project.groupId, project.artifactId and project.name. */
    @Parameter
    Map<String, @Nullable String> variables = Map.of();

    /** Whether to link to and publish the Javadoc that the build has generated, if site.yml has no setting api. */
    @Parameter(property = "anymark.findJavadoc", defaultValue = "true")
    boolean findJavadoc;

    /** Whether examples may also use the tests' classes and libraries. */
    @Parameter(property = "anymark.useTestClasspath", defaultValue = "false")
    boolean useTestClasspath;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    ToolchainManager toolchains;

    private final ProjectDependenciesResolver resolver;
    private final RepositorySystem repositories;

    SiteMojo(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
        this.resolver = resolver;
        this.repositories = repositories;
    }

    /** Does the goal's own work. */
    abstract void run(SiteBuilder site) throws MojoExecutionException, MojoFailureException;

    /** The command and the options that do the same work, for a {@link NewerJdk}. */
    abstract List<String> commandLine();

    /** Whether the goal passes although its command fails on warnings. */
    boolean toleratesWarnings() {
        return false;
    }

    /** Adds the option unless it has no value. */
    static void addOption(List<String> options, String name, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(false)) {
            options.add(value.equals(true) ? name : name + "=" + value);
        }
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        WaitingSites waiting = new WaitingSites(session, execution);
        Optional<Path> folder = folder();
        // Who names the goal on the command line wants it to run.
        if (folder.isPresent() && lacksModules() && execution.getSource() != MojoExecution.Source.CLI) {
            getLog().info("Skipping the site, because it describes all modules and this build has only some.");
        } else if (folder.isPresent() && waiting.add(project, () -> runOn(folder.get()))) {
            getLog().info("The site describes this project's modules, so it waits for the last of them.");
        }
        waiting.runThoseReadyAfter(project);
    }

    static void publishAs(@Nullable String version, List<String> aliases, SiteBuilder site)
            throws MojoFailureException {
        if (version == null && !aliases.isEmpty()) {
            throw new MojoFailureException("An alias needs a version, as in -Danymark.as=2.1 -Danymark.aliases=latest");
        }
        try {
            if (version != null) {
                site.as(version, aliases);
            }
        } catch (IllegalArgumentException wrongName) {
            throw new MojoFailureException(wrongName.getMessage(), wrongName);
        }
    }

    /** As with -pl or -N. The site would be held against modules that are missing or out of date. */
    private boolean lacksModules() {
        List<MavenProject> modules = Objects.requireNonNullElse(project.getCollectedProjects(), List.of());
        return !project.getModules().isEmpty()
                && (modules.isEmpty() || !session.getProjects().containsAll(modules));
    }

    private Optional<Path> folder() {
        if (skip) {
            getLog().info("Skipping the site.");
            return Optional.empty();
        }
        if (siteDirectory != null) {
            return Optional.of(siteDirectory.toPath());
        }
        Optional<Path> found = SiteFolder.of(project);
        if (found.isEmpty()) {
            getLog().info("This module has no site.");
        }
        return found;
    }

    private void runOn(Path folder) throws MojoExecutionException, MojoFailureException {
        getLog().info("The site of " + project.getArtifactId() + " is in " + folder);
        ProjectCode code = ProjectCode.of(project, session, resolver, useTestClasspath);
        ProjectFacts facts = new ProjectFacts(
                Optional.ofNullable(dialect),
                allVariables(),
                extensions(),
                code.classpath(),
                code.runtimeClasspath(),
                DeployedSources.of(code.modules()),
                new ProjectKotlin(project, code, repositories, session.getRepositorySession()),
                findJavadoc ? GeneratedApi.of(project, code.modules(), getLog()) : Map.of());
        Optional<NewerJdk> jdk = NewerJdk.of(toolchains.getToolchainFromBuildContext("jdk", session));
        if (jdk.isPresent()) {
            List<String> arguments = new ArrayList<>(commandLine());
            arguments.addAll(facts.asOptions());
            arguments.add(folder.toString());
            jdk.get()
                    .run(execution.getMojoDescriptor().getPluginDescriptor(), arguments, toleratesWarnings(), getLog());
            return;
        }
        SiteBuilder site = SiteBuilder.of(folder).output(outputDirectory.toPath());
        try {
            facts.applyTo(site);
        } catch (IllegalArgumentException wrongName) {
            throw new MojoFailureException(wrongName.getMessage(), wrongName);
        }
        run(site);
    }

    private Map<String, String> allVariables() {
        Map<String, String> all = new TreeMap<>();
        all.put("project.version", project.getVersion());
        all.put("project.groupId", project.getGroupId());
        all.put("project.artifactId", project.getArtifactId());
        all.put("project.name", project.getName());
        // Maven gives null for an empty element.
        variables.forEach((name, value) -> all.put(name, Objects.toString(value, "")));
        return all;
    }

    /** The dependencies that the POM gives this plugin. What they need in turn is on the plugin's class path already. */
    private List<Path> extensions() {
        List<Path> jars = new ArrayList<>();
        PluginDescriptor plugin = execution.getMojoDescriptor().getPluginDescriptor();
        for (Dependency declared : execution.getPlugin().getDependencies()) {
            for (Artifact artifact : plugin.getArtifacts()) {
                if (artifact.getDependencyConflictId().equals(declared.getManagementKey())
                        && artifact.getArtifactHandler().isAddedToClasspath()) {
                    jars.add(artifact.getFile().toPath());
                }
            }
        }
        return jars;
    }
}
