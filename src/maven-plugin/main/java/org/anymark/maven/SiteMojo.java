package org.anymark.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private final ProjectDependenciesResolver resolver;
    private final RepositorySystem repositories;

    SiteMojo(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
        this.resolver = resolver;
        this.repositories = repositories;
    }

    /** Does the goal's own work. */
    abstract void run(SiteBuilder site) throws MojoExecutionException, MojoFailureException;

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
        SiteBuilder site = SiteBuilder.of(folder).output(outputDirectory.toPath());
        if (dialect != null) {
            site.dialect(dialect);
        }
        addVariables(site);
        addExtensions(site);
        ProjectCode code = ProjectCode.of(project, session, resolver, useTestClasspath);
        site.classpath(code.classpath());
        site.sources(DeployedSources.of(code.modules()));
        site.kotlinCompiler(new ProjectKotlin(project, code, repositories, session.getRepositorySession()));
        if (findJavadoc) {
            GeneratedApi.addTo(site, project, code.modules(), getLog());
        }
        run(site);
    }

    private void addVariables(SiteBuilder site) throws MojoFailureException {
        site.variable("project.version", project.getVersion())
                .variable("project.groupId", project.getGroupId())
                .variable("project.artifactId", project.getArtifactId())
                .variable("project.name", project.getName());
        try {
            // Maven gives null for an empty element.
            variables.forEach((name, value) -> site.variable(name, Objects.toString(value, "")));
        } catch (IllegalArgumentException wrongName) {
            throw new MojoFailureException(wrongName.getMessage(), wrongName);
        }
    }

    /** The dependencies that the POM gives this plugin. What they need in turn is on the plugin's class path already. */
    private void addExtensions(SiteBuilder site) {
        PluginDescriptor plugin = execution.getMojoDescriptor().getPluginDescriptor();
        for (Dependency declared : execution.getPlugin().getDependencies()) {
            for (Artifact artifact : plugin.getArtifacts()) {
                if (artifact.getDependencyConflictId().equals(declared.getManagementKey())
                        && artifact.getArtifactHandler().isAddedToClasspath()) {
                    site.extension(artifact.getFile().toPath());
                }
            }
        }
    }
}
