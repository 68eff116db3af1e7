package org.anymark.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Finds the API documentation that other plugins have generated. */
final class GeneratedApi {
    /** Where the Javadoc plugin writes, since and before its version 3.10, and where Dokka's does. */
    private static final List<String> FOLDERS = List.of("reports/apidocs", "site/apidocs", "apidocs", "dokka");

    /** The index that Javadoc writes, and Dokka's. */
    private static final List<String> INDEXES = List.of("type-search-index.js", "scripts/pages.json");

    private GeneratedApi() {}

    /** The project's own documentation, or else that of each module, by its folder in the output. */
    static Map<String, Path> of(MavenProject project, List<MavenProject> modules, Log log) {
        Map<String, Path> byOutputFolder = new TreeMap<>();
        newestOf(project).ifPresent(own -> byOutputFolder.put("api/", own));
        if (byOutputFolder.isEmpty()) {
            for (MavenProject module : modules) {
                newestOf(module).ifPresent(found -> byOutputFolder.put("api/" + module.getArtifactId() + "/", found));
            }
        }
        byOutputFolder.values().forEach(from -> log.info("Found API documentation in " + from));
        return byOutputFolder;
    }

    /** What an older goal left behind may describe methods that are gone. */
    private static Optional<Path> newestOf(MavenProject project) {
        Path target = Path.of(project.getBuild().getDirectory());
        Optional<Path> newest = Optional.empty();
        long newestTime = 0;
        for (String name : FOLDERS) {
            for (String index : INDEXES) {
                long time = target.resolve(name).resolve(index).toFile().lastModified();
                if (time > newestTime) {
                    newest = Optional.of(target.resolve(name));
                    newestTime = time;
                }
            }
        }
        Path jar = target.resolve(project.getBuild().getFinalName() + "-javadoc.jar");
        return newest.or(() -> Optional.of(jar).filter(GeneratedApi::hasIndex));
    }

    /** Many projects make an empty jar, only because a repository asks for one. */
    private static boolean hasIndex(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return INDEXES.stream().anyMatch(index -> zip.getEntry(index) != null);
        } catch (IOException missing) {
            return false;
        }
    }
}
