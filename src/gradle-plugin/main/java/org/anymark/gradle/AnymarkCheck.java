package org.anymark.gradle;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.Task;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.Property;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/** Fails on a broken link, API reference or example. */
@DisableCachingByDefault(because = "Only a run can tell which files the pages include")
public abstract class AnymarkCheck extends TrackedTask {
    @SuppressWarnings("this-escape") // Gradle's tasks declare this in their constructors.
    public AnymarkCheck() {
        getOutputs().upToDateWhen(new LooksOnlyAtTheSite());
    }

    @Input
    @Optional
    @Option(option = "against", description = "Report the addresses of this folder or git revision that would be lost.")
    public abstract Property<String> getAgainst();

    @Input
    @Optional
    @Option(option = "external", description = "Fetch the links to other sites, and report the dead ones.")
    public abstract Property<Boolean> getExternal();

    @Inject
    @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements it.
    protected abstract ProjectLayout getLayout();

    @TaskAction
    public void check() throws IOException {
        List<String> options = new ArrayList<>();
        if (getAgainst().isPresent()) {
            File folder =
                    getLayout().getProjectDirectory().dir(getAgainst().get()).getAsFile();
            options.add("--against="
                    + (folder.isDirectory() ? folder.getPath() : getAgainst().get()));
        }
        if (getExternal().getOrElse(false)) {
            options.add("--external");
        }
        if ("true".equals(System.getenv("GITHUB_ACTIONS"))) {
            options.add("--format=github");
        }
        runAndRecord("check", options);
    }

    /** Other sites and git's branches change without Gradle's knowledge. */
    private static final class LooksOnlyAtTheSite implements Spec<Task> {
        @Override
        public boolean isSatisfiedBy(Task task) {
            AnymarkCheck check = (AnymarkCheck) task;
            return !check.getAgainst().isPresent() && !check.getExternal().getOrElse(false);
        }
    }
}
