package org.anymark.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.base.versions.VersionList;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.SettingsFile;
import org.anymark.core.internal.pipeline.configure.SettingsReader;
import org.anymark.core.internal.pipeline.publish.output.VersionedFolder;
import org.anymark.site.model.SiteException;

/**
 * The versions that were {@linkplain SiteBuilder#as published side by side} in an output folder. Each method throws
 * {@link SiteException} if it cannot do its work.
 *
 * <pre>{@code
 * SiteVersions.in(Path.of("public")).remove("1.0");
 * }</pre>
 */
public final class SiteVersions {
    /**
     * One published version.
     *
     * @param name the name of its folder
     * @param title what the selector calls it
     * @param aliases the other folders that serve its pages
     */
    public record Entry(String name, String title, List<String> aliases) {}

    private final Path output;

    private SiteVersions(Path output) {
        this.output = output.toAbsolutePath().normalize();
    }

    /** Works on this output folder, which has {@code versions.json}. */
    public static SiteVersions in(Path output) {
        return new SiteVersions(output);
    }

    /** Works on the output folder that the settings of the site in this folder name. */
    public static SiteVersions ofSite(Path folder) {
        Request request = Request.of(folder.toAbsolutePath().normalize());
        Problems forTheBuildToReport = new Problems();
        Value.Table written = SettingsFile.read(request, forTheBuildToReport, new HashSet<>());
        return in(SettingsReader.read(request, written, forTheBuildToReport)
                .folders()
                .output());
    }

    /** The output folder, absolute. */
    public Path folder() {
        return output;
    }

    /** The versions, newest first. */
    public List<Entry> list() {
        return VersionList.read(output).versions().stream()
                .map(version -> new Entry(version.name(), version.title(), version.aliases()))
                .toList();
    }

    /**
     * Deletes a version's whole folder and its aliases. Given an alias, it deletes only that. Files that no build wrote stay
     * if they are in an alias, or in a folder that was there before the version.
     *
     * @return messages for the user, as {@link BuildResult#notes()} has them
     * @throws IllegalArgumentException if there is no version or alias of this name
     */
    public List<String> remove(String name) {
        List<String> notes = new ArrayList<>();
        try (VersionedFolder versions = new VersionedFolder(output, () -> {}, notes::add)) {
            versions.remove(name);
        }
        return List.copyOf(notes);
    }
}
