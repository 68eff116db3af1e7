package org.anymark.gradle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/** Builds the site into a folder. */
@DisableCachingByDefault(because = "Only a run can tell which files the pages include")
public abstract class AnymarkBuild extends TrackedTask {
    @OutputDirectory
    public abstract DirectoryProperty getOutputDirectory();

    @Input
    @Optional
    public abstract Property<Boolean> getStrict();

    @Input
    @Optional
    @Option(option = "as", description = "Add the site to the output as this version, beside the others.")
    public abstract Property<String> getVersion();

    @Input
    @Option(option = "alias", description = "Serve that version under this name too, such as latest.")
    public abstract ListProperty<String> getAliases();

    @Internal
    @Option(option = "force", description = "Overwrite files in the output that no build wrote.")
    public abstract Property<Boolean> getForce();

    @TaskAction
    public void build() throws IOException {
        List<String> options = new ArrayList<>();
        options.add("--output=" + getOutputDirectory().get().getAsFile());
        if (getStrict().isPresent()) {
            options.add(getStrict().get() ? "--strict" : "--no-strict");
        }
        if (getVersion().isPresent()) {
            options.add("--as=" + getVersion().get());
        }
        getAliases().get().forEach(alias -> options.add("--alias=" + alias));
        if (getForce().getOrElse(false)) {
            options.add("--force");
        }
        runAndRecord("build", options);
    }
}
