package org.anymark.gradle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Prints the whole site as a PDF. */
@UntrackedTask(because = "The result depends on the installed browser")
public abstract class AnymarkPdf extends AnymarkTask {
    @OutputFile
    public abstract RegularFileProperty getOutputFile();

    @Internal
    @Option(option = "as", description = "The version that the site is published as, for the links that lead there.")
    public abstract Property<String> getVersion();

    @Internal
    @Option(option = "language", description = "Print this translation (default: the original).")
    public abstract Property<String> getLanguage();

    @Internal
    @Option(option = "browser", description = "The browser's command or path.")
    public abstract Property<String> getBrowser();

    @TaskAction
    public void print() throws IOException {
        List<String> options =
                new ArrayList<>(List.of("--output=" + getOutputFile().get().getAsFile()));
        if (getVersion().isPresent()) {
            options.add("--as=" + getVersion().get());
        }
        if (getLanguage().isPresent()) {
            options.add("--language=" + getLanguage().get());
        }
        if (getBrowser().isPresent()) {
            options.add("--browser=" + getBrowser().get());
        }
        run("pdf", options);
    }
}
