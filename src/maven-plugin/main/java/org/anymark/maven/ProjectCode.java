package org.anymark.maven;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;
import org.jspecify.annotations.Nullable;

/**
 * The code that a site describes: its project, that project's modules, and what they depend on.
 *
 * <p>Maven could resolve the class path for the goal, but would then refuse to start it while another module of the build
 * is neither compiled nor installed, and would prefer an installed module to its current classes.
 */
final class ProjectCode {
    private static final Set<String> MAIN_SCOPES = Set.of("compile", "provided", "system", "runtime");

    private final MavenSession session;
    private final ProjectDependenciesResolver resolver;
    private final boolean withTests;
    private final Map<String, MavenProject> modulesOfBuild = new HashMap<>();
    private final Set<MavenProject> modules = new LinkedHashSet<>();
    private final Set<Path> ownClasses = new LinkedHashSet<>();
    private final Set<Path> libraries = new LinkedHashSet<>();
    private final Set<Path> runtimeOnly = new LinkedHashSet<>();

    private ProjectCode(MavenSession session, ProjectDependenciesResolver resolver, boolean withTests) {
        this.session = session;
        this.resolver = resolver;
        this.withTests = withTests;
        for (MavenProject module : session.getAllProjects()) {
            modulesOfBuild.put(module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion(), module);
        }
    }

    static ProjectCode of(
            MavenProject project, MavenSession session, ProjectDependenciesResolver resolver, boolean withTests)
            throws MojoExecutionException {
        ProjectCode code = new ProjectCode(session, resolver, withTests);
        for (MavenProject candidate : session.getAllProjects()) {
            if (candidate.equals(project) || isModuleOf(project, candidate)) {
                code.addClasses(candidate, withTests);
                code.addDependencies(candidate);
            }
        }
        return code;
    }

    /** Whether the project lists the other among its modules, at any depth. */
    static boolean isModuleOf(MavenProject project, MavenProject other) {
        return project.getCollectedProjects() != null
                && project.getCollectedProjects().contains(other);
    }

    List<Path> classpath() {
        return Stream.concat(ownClasses.stream(), libraries.stream()).toList();
    }

    /** The dependencies of the scope runtime, which a reader's code could not be compiled against. */
    List<Path> runtimeClasspath() {
        return List.copyOf(runtimeOnly);
    }

    /** The modules of this build whose classes are on the class path. */
    List<MavenProject> modules() {
        return List.copyOf(modules);
    }

    private void addClasses(MavenProject module, boolean testsToo) {
        if (module.getPackaging().equals("pom")) {
            return;
        }
        modules.add(module);
        // A folder that does not exist yet is still watched, and is named when an example misses a class.
        ownClasses.add(Path.of(module.getBuild().getOutputDirectory()));
        if (testsToo) {
            ownClasses.add(Path.of(module.getBuild().getTestOutputDirectory()));
        }
    }

    private void addDependencies(MavenProject module) throws MojoExecutionException {
        DependencyFilter isLibrary = (node, parents) -> isInScope(node.getDependency())
                && moduleOf(node.getDependency()).isEmpty();
        var request = new DefaultDependencyResolutionRequest(module, session.getRepositorySession());
        request.setResolutionFilter(isLibrary);
        try {
            addAll(resolver.resolve(request).getDependencyGraph());
        } catch (DependencyResolutionException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    private void addAll(DependencyNode parent) {
        for (DependencyNode node : parent.getChildren()) {
            if (isInScope(node.getDependency())) {
                add(node.getDependency());
            }
            addAll(node);
        }
    }

    private void add(Dependency dependency) {
        Artifact artifact = dependency.getArtifact();
        Optional<MavenProject> module = moduleOf(dependency);
        boolean isRuntimeOnly = !withTests && dependency.getScope().equals("runtime");
        if (module.isPresent() && isRuntimeOnly) {
            runtimeOnly.add(Path.of(module.get().getBuild().getOutputDirectory()));
        } else if (module.isPresent()) {
            addClasses(module.get(), artifact.getClassifier().equals("tests"));
        } else if (artifact.getPath() != null && artifact.getExtension().equals("jar")) {
            (isRuntimeOnly ? runtimeOnly : libraries).add(artifact.getPath());
        }
    }

    /** @param dependency null for the root of the graph */
    private boolean isInScope(@Nullable Dependency dependency) {
        return dependency != null && (withTests || MAIN_SCOPES.contains(dependency.getScope()));
    }

    private Optional<MavenProject> moduleOf(Dependency dependency) {
        Artifact artifact = dependency.getArtifact();
        return Optional.ofNullable(modulesOfBuild.get(
                artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion()));
    }
}
