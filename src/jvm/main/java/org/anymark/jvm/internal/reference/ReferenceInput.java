package org.anymark.jvm.internal.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anymark.jvm.internal.api.ApiDeclarations;
import org.anymark.jvm.internal.api.ProjectCode;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.internal.shared.FileStamp;

/**
 * All that a {@link Reference} is made from. The preview reads the sources again only when this has changed.
 *
 * @param classPath in order
 * @param otherApis what the entries of the setting {@code api} document
 */
record ReferenceInput(
        ReferenceSettings settings,
        List<SourceRoot> roots,
        Map<Path, FileStamp> classPath,
        List<ApiDeclarations> otherApis,
        boolean isSafe) {
    static ReferenceInput of(BuildStarted event, ProjectCode code) {
        ReferenceSettings settings = ReferenceSettings.read(event.options(), event.site(), code.sources());
        if (code.apiFolders().contains(settings.at())) {
            throw settings.location()
                    .failure(
                            "same-url",
                            "an entry of 'api' is published at " + settings.at()
                                    + " too; give it or the reference another 'at'");
        }
        // All are watched before any is read, so that the preview recovers when a missing one appears.
        settings.sources().forEach(event::dependOn);
        List<SourceRoot> roots = new ArrayList<>();
        for (Path root : settings.sources()) {
            roots.add(SourceRoot.look(root, settings.location(), event.site()));
        }
        Map<Path, FileStamp> classPath = new LinkedHashMap<>();
        code.classPath().forEach(entry -> classPath.put(entry, FileStamp.of(entry)));
        return new ReferenceInput(
                settings, roots, classPath, code.apis(), event.site().isSafe());
    }
}
