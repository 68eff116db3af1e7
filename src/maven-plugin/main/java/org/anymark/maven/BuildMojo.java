package org.anymark.maven;

import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Builds the documentation site into target/site. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class BuildMojo extends SiteMojo {
    /** Whether a warning fails the build. By default the setting strict in site.yml decides. */
    @Parameter(property = "anymark.strict")
    @Nullable
    Boolean strict;

    /** Whether to overwrite files in the output that no build of the site wrote. */
    @Parameter(property = "anymark.force", defaultValue = "false")
    boolean force;

    /** Adds the site to the output as this version, beside the others. */
    @Parameter(property = "anymark.as")
    @Nullable
    String as;

    /** Further names of that version, such as latest. */
    @Parameter(property = "anymark.aliases")
    List<String> aliases = List.of();

    @Inject
    public BuildMojo(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
        super(resolver, repositories);
    }

    @Override
    void run(SiteBuilder site) throws MojoFailureException {
        if (strict != null) {
            site.strict(strict);
        }
        publishAs(as, aliases, site);
        BuildResult result = site.force(force).build();
        MavenReport report = new MavenReport(getLog(), result);
        report.conclude(!result.succeeded());
        getLog().info("Built " + report.pages() + " into " + outputDirectory);
    }

    @Override
    List<String> commandLine() {
        List<String> options = new ArrayList<>(List.of("build", "--output=" + outputDirectory));
        if (strict != null) {
            options.add(strict ? "--strict" : "--no-strict");
        }
        addOption(options, "--force", force);
        addOption(options, "--as", as);
        aliases.forEach(alias -> addOption(options, "--alias", alias));
        return options;
    }
}
