package org.anymark.site.importer;

import java.util.List;
import java.util.Optional;

/**
 * Translates the settings of another tool's project into those of {@code site.yml}.
 *
 * <p>Importers are asked only about a folder that has no {@code site.yml}. They are found by {@link
 * java.util.ServiceLoader}, on the class path and in the jars of the folder's {@code plugins}, and the shipped ones are
 * asked last. The first one that {@linkplain #recognise recognises} the folder translates it.
 *
 * <p>An importer only translates. A build uses its result as it would use {@code site.yml}, and {@code migrate} writes
 * the result to that file, so both give the same site. An instance is used for one translation, on one thread.
 */
public interface Importer {
    /** The names of the tool's settings file, in order of preference. Name only files that no other project would have. */
    default List<String> settingsFiles() {
        return List.of();
    }

    /**
     * Returns the path of the file that shows the project to be this tool's, or nothing if it is not. By default that
     * is the first of the {@link #settingsFiles()} that exists.
     *
     * <p>This is asked about every plain folder of pages too, so be quick and sure. Look with {@link Project#exists},
     * {@link Project#namesIn} and {@link Project#find}.
     */
    default Optional<String> recognise(Project project) {
        return settingsFiles().stream().filter(project::exists).findFirst();
    }

    /**
     * Fills in the settings. When this returns, every value of a YAML or TOML file that was loaded but never read is
     * reported as not supported, so nothing that a user wrote is dropped in silence.
     *
     * @param file what {@link #recognise} returned
     * @param site the top level of {@code site.yml}, still empty
     */
    void translate(Project project, String file, SettingsTable site);
}
