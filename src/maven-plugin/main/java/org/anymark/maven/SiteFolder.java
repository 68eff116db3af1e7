package org.anymark.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymark.site.SiteFiles;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.apache.maven.project.MavenProject;

/** Finds the site of a project that does not name one. */
final class SiteFolder {
    private static final List<String> CONTENT = List.of("content", "docs");
    private static final String MAVEN_SITE = "src/site/markdown";

    private SiteFolder() {}

    /** Empty for a module without a site, since all modules inherit the goal from their parent. */
    static Optional<Path> of(MavenProject project) {
        Path folder = project.getBasedir().toPath();
        if (hasSettings(folder)) {
            return Optional.of(folder);
        }
        for (String name : CONTENT) {
            Path inner = folder.resolve(name);
            // A folder that is a module answers for its own site.
            if (Files.exists(inner.resolve("pom.xml"))) {
                continue;
            }
            if (hasSettings(inner)) {
                return Optional.of(inner);
            }
            if (holdsPages(inner)) {
                return Optional.of(folder);
            }
        }
        boolean hasPages = Files.exists(folder.resolve("index.md")) || Files.isDirectory(folder.resolve(MAVEN_SITE));
        if (isOneOfSeveral(project) && !hasPages) {
            return Optional.empty();
        }
        return Optional.of(folder);
    }

    private static boolean isOneOfSeveral(MavenProject project) {
        // A parent that comes from a repository has no file.
        return !project.getModules().isEmpty()
                || (project.hasParent() && project.getParent().getFile() != null);
    }

    private static boolean hasSettings(Path folder) {
        return SiteFiles.settingsNames().stream().anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    private static boolean holdsPages(Path folder) {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.walk(FileNames.real(folder))) {
            return files.anyMatch(file -> SitePaths.isPage(FileNames.name(file)));
        } catch (IOException | UncheckedIOException unreadable) {
            // The builder will say what cannot be read.
            return true;
        }
    }
}
