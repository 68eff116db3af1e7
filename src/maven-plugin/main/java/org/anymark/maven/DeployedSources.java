package org.anymark.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds the sources for a reference. A module that is not deployed holds tests or samples, which users cannot depend on. */
final class DeployedSources {
    /** A plugin that deploys, with the parameter and the property that make it skip a module. */
    private record Skip(String plugin, String parameter, String property) {}

    private static final List<Skip> SKIPS = List.of(
            new Skip("org.apache.maven.plugins:maven-deploy-plugin", "skip", "maven.deploy.skip"),
            new Skip("org.sonatype.central:central-publishing-maven-plugin", "skipPublishing", "skipPublishing"),
            new Skip(
                    "org.sonatype.plugins:nexus-staging-maven-plugin",
                    "skipNexusStagingDeployMojo",
                    "skipNexusStagingDeployMojo"));

    private static final Set<String> SKIPPING = Set.of("true", "releases");

    private DeployedSources() {}

    /** If no module is deployed, all count. */
    static List<Path> of(List<MavenProject> modules) {
        List<MavenProject> deployed =
                modules.stream().filter(DeployedSources::isDeployed).toList();
        return (deployed.isEmpty() ? modules : deployed)
                .stream()
                        .flatMap(module -> module.getCompileSourceRoots().stream())
                        .map(Path::of)
                        .filter(Files::isDirectory)
                        .distinct()
                        .toList();
    }

    private static boolean isDeployed(MavenProject module) {
        for (Skip skip : SKIPS) {
            String value = module.getProperties().getProperty(skip.property(), "");
            Plugin plugin = module.getPlugin(skip.plugin());
            if (plugin != null
                    && plugin.getConfiguration() instanceof Xpp3Dom parameters
                    && parameters.getChild(skip.parameter()) != null) {
                value = String.valueOf(parameters.getChild(skip.parameter()).getValue());
            }
            if (SKIPPING.contains(value.strip())) {
                return false;
            }
        }
        return true;
    }
}
