package org.anymark.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/** The block {@code anymark} of a build script. */
public interface AnymarkExtension {
    /** The site's folder. By default it is the project's, or {@code docs} if the settings are in there. */
    DirectoryProperty getSiteDirectory();

    /** Where {@code anymarkBuild} writes; by default {@code build/site}. */
    DirectoryProperty getOutputDirectory();

    /** Whether a warning fails {@code anymarkBuild}. By default {@code site.yml} decides. */
    Property<Boolean> getStrict();

    /** The dialect of the pages, such as {@code gfm}. It wins over {@code site.yml}. */
    Property<String> getDialect();

    /** The values of placeholders. It starts with the project's version, group and name. */
    MapProperty<String, String> getVariables();

    /** What examples are compiled against. It starts with the main source set and its compile class path. */
    ConfigurableFileCollection getClasspath();

    /** What examples also have when they run. It starts with the runtime class path of the main source set. */
    ConfigurableFileCollection getRuntimeClasspath();

    /** What the reference is written from. It starts with the main sources of the project and of those that it depends on. */
    ConfigurableFileCollection getJavaSources();

    /** Folders or jars of Javadoc or Dokka's HTML, or the tasks that make them. The setting {@code api} wins over it. */
    ConfigurableFileCollection getApi();
}
