package org.anymark.gradle;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.VerificationType;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;

/** The code of the build's other projects. It comes through dependencies, as Gradle wants it, and not out of their models. */
final class OtherProjects {
    private static final Pattern REFERENCE = Pattern.compile("(?m)^\\W{0,3}reference\\W?:");

    private OtherProjects() {}

    /**
     * Unless the script fills the configuration itself, a site with a reference describes its project's subprojects. Other
     * sites do not, since they would then have to wait for all of those to be compiled.
     */
    static void addDefault(Project project, Configuration code, AnymarkExtension site) {
        code.defaultDependencies(dependencies -> {
            if (hasReference(site.getSiteDirectory().get().file("site.yml").getAsFile())) {
                librariesUnder(project)
                        .forEach(library ->
                                dependencies.add(project.getDependencies().create(library)));
            }
        });
    }

    /** The folders of sources of the projects on a class path. */
    static FileCollection sourcesOn(Configuration classpath, ObjectFactory objects) {
        return classpath
                .getIncoming()
                .artifactView(view -> {
                    view.withVariantReselection();
                    view.setLenient(true);
                    view.componentFilter(ProjectComponentIdentifier.class::isInstance);
                    view.getAttributes()
                            .attribute(
                                    Category.CATEGORY_ATTRIBUTE, objects.named(Category.class, Category.VERIFICATION))
                            .attribute(
                                    VerificationType.VERIFICATION_TYPE_ATTRIBUTE,
                                    objects.named(VerificationType.class, VerificationType.MAIN_SOURCES));
                })
                .getFiles();
    }

    /** Where some are published, the others are tests or samples. */
    private static List<Project> librariesUnder(Project project) {
        List<Project> withJava = project.getSubprojects().stream()
                .filter(other -> other.getPluginManager().hasPlugin("java"))
                .toList();
        List<Project> published = withJava.stream()
                .filter(other -> other.getPluginManager().hasPlugin("maven-publish"))
                .toList();
        return published.isEmpty() ? withJava : published;
    }

    private static boolean hasReference(File settings) {
        try {
            // Without its zero bytes, a file in UTF-16 reads like any other.
            return settings.isFile()
                    && REFERENCE
                            .matcher(Files.readString(settings.toPath(), StandardCharsets.ISO_8859_1)
                                    .replace("\0", ""))
                            .find();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
