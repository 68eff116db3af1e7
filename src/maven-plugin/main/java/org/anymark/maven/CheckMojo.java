package org.anymark.maven;

import javax.inject.Inject;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;

/** Fails on a broken link, API reference or example in the documentation site. It writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends SiteMojo {
    /** Whether a warning fails the check. A broken link, API reference or example is a warning. */
    @Parameter(property = "anymark.strict", defaultValue = "true")
    boolean strict;

    @Inject
    public CheckMojo(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
        super(resolver, repositories);
    }

    @Override
    void run(SiteBuilder site) throws MojoFailureException {
        BuildResult result = site.check();
        MavenReport report = new MavenReport(getLog(), result);
        report.conclude(strict ? !result.succeeded() : report.hasErrors());
        getLog().info("Checked " + report.pages() + ".");
    }
}
