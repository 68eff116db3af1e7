package org.anymark.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.anymark.site.support.FileNames;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Fails on a broken link, API reference or example in the documentation site. It writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends SiteMojo {
    /** Whether a warning fails the check. A broken link, API reference or example is a warning. */
    @Parameter(property = "anymark.strict", defaultValue = "true")
    boolean strict;

    /** The folder of an earlier output, or a git revision. The check reports its addresses that this site has lost. */
    @Parameter(property = "anymark.against")
    @Nullable
    String against;

    /** Whether to fetch the links to other sites, and report the dead ones. */
    @Parameter(property = "anymark.external", defaultValue = "false")
    boolean external;

    @Inject
    public CheckMojo(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
        super(resolver, repositories);
    }

    @Override
    void run(SiteBuilder site) throws MojoFailureException {
        if (against != null) {
            String earlier = against;
            earlierFolder().ifPresentOrElse(site::against, () -> site.againstRevision(earlier));
        }
        BuildResult result = site.external(external).check();
        MavenReport report = new MavenReport(getLog(), result);
        report.conclude(strict ? !result.succeeded() : report.hasErrors());
        getLog().info("Checked " + report.pages() + ".");
    }

    @Override
    List<String> commandLine() {
        List<String> options = new ArrayList<>(List.of("check"));
        addOption(options, "--against", earlierFolder().map(Path::toString).orElse(against));
        addOption(options, "--external", external);
        if (MavenReport.isInGitHubActions()) {
            options.add("--format=github");
        }
        return options;
    }

    @Override
    boolean toleratesWarnings() {
        return !strict;
    }

    private Optional<Path> earlierFolder() {
        return Optional.ofNullable(against)
                .flatMap(typed -> FileNames.tryResolve(project.getBasedir().toPath(), typed))
                .filter(Files::isDirectory);
    }
}
