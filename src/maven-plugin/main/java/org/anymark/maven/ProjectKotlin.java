package org.anymark.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Fetches the Kotlin compiler of the version that the project uses. It gives no jars if the project uses none. */
record ProjectKotlin(
        MavenProject project, ProjectCode code, RepositorySystem repositories, RepositorySystemSession session)
        implements Supplier<List<Path>> {
    private static final Pattern STANDARD_LIBRARY = Pattern.compile("kotlin-stdlib-(\\d.*)\\.jar");

    @Override
    public List<Path> get() {
        Optional<String> version = version();
        if (version.isEmpty()) {
            return List.of();
        }
        var compiler = new DefaultArtifact("org.jetbrains.kotlin:kotlin-compiler-embeddable:" + version.get());
        var graph = new CollectRequest(new Dependency(compiler, "runtime"), project.getRemotePluginRepositories());
        try {
            return repositories
                    .resolveDependencies(session, new DependencyRequest(graph, null))
                    .getArtifactResults()
                    .stream()
                    .map(result -> result.getArtifact().getPath())
                    .toList();
        } catch (DependencyResolutionException e) {
            throw new UncheckedIOException(new IOException(e.getMessage(), e));
        }
    }

    /** That of Kotlin's Maven plugin, or else that of the standard library among the dependencies. */
    private Optional<String> version() {
        List<MavenProject> candidates = new ArrayList<>(List.of(project));
        candidates.addAll(code.modules());
        for (MavenProject candidate : candidates) {
            Plugin plugin = candidate.getPlugin("org.jetbrains.kotlin:kotlin-maven-plugin");
            if (plugin != null && plugin.getVersion() != null) {
                return Optional.of(plugin.getVersion());
            }
        }
        for (Path entry : code.classpath()) {
            Matcher library = STANDARD_LIBRARY.matcher(entry.getFileName().toString());
            if (library.matches()) {
                return Optional.of(library.group(1));
            }
        }
        return Optional.empty();
    }
}
