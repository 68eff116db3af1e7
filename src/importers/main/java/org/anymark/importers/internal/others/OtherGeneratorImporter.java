package org.anymark.importers.internal.others;

import java.util.List;
import java.util.Optional;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Builds the Markdown of a generator whose settings are not read, and says once what will be missing. */
public final class OtherGeneratorImporter implements Importer {
    private static final List<String> FOLDERS = List.of("", "docs", "Writerside");

    private record Found(Generator generator, String folder, String sign) {}

    @Override
    public Optional<String> recognise(Project project) {
        Found found = find(project).orElse(null);
        if (found == null) {
            return Optional.empty();
        }
        Generator generator = found.generator();
        if (generator.standsAlone(found.sign(), project)) {
            project.note(found.sign() + " is a file of " + generator.name() + ", and is not read; this folder is built"
                    + " as a plain folder of pages, without " + generator.missing());
            return Optional.empty();
        }
        return Optional.of(found.sign());
    }

    private static Optional<Found> find(Project project) {
        for (String folder : FOLDERS) {
            // Pages in content/ are built whatever another folder holds.
            if (folder.isEmpty() || (project.exists(folder) && !project.hasPages("content"))) {
                for (Generator generator : Generator.ALL) {
                    Optional<String> sign = generator.signIn(folder, project);
                    if (sign.isPresent()) {
                        return Optional.of(new Found(generator, folder, sign.get()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        Found found = find(project).orElseThrow();
        Generator generator = found.generator();
        project.note("this folder is taken for a project of " + generator.name() + ", because it has " + file
                + "; only its Markdown is built, without " + generator.missing()
                + "; to build it as a plain folder of pages, add an empty site.yml");
        Location origin = project.startOf(file);
        site.set("dialect", "gfm");
        if (found.folder().equals("Writerside")) {
            site.set("content", found.folder());
        }
        generator.tooling().forEach(pattern -> site.list("exclude").add(pattern, origin));

        generator.indexes().forEach(name -> site.list("indexes").add(name, origin));
        String files = SitePaths.join(found.folder(), generator.staticFolder());
        if (!generator.staticFolder().isEmpty() && project.exists(files)) {
            site.list("static").add(files, origin);
        }
    }
}
