package org.anymark.maven;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.anymark.preview.Preview;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.anymark.site.model.Diagnostic;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Previews the documentation site, drafts too, and follows every change until Ctrl-C is pressed. */
@Mojo(name = "serve", threadSafe = true)
public final class ServeMojo extends SiteMojo {
    private static final int HIGHEST_PORT = 65_535;
    private static final List<String> CHATTY_LIBRARIES = List.of("io.javalin", "org.eclipse.jetty", "io.methvin");

    /** The port. By default it is the first free one from 8000. */
    @Parameter(property = "anymark.port")
    @Nullable
    Integer port;

    /** The address to listen on. Any that is not local opens the preview to your network. */
    @Parameter(property = "anymark.host", defaultValue = "127.0.0.1")
    String host = "127.0.0.1";

    private final Set<String> notesShown = new HashSet<>();
    private Set<String> warningsShown = Set.of();

    @Inject
    public ServeMojo(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
        super(resolver, repositories);
    }

    @Override
    void run(SiteBuilder site) throws MojoFailureException {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw new MojoFailureException("The port must be from 0 to " + HIGHEST_PORT + ", not " + port + ".");
        }
        quietenLibraries();
        try (Preview preview = start(site)) {
            getLog().info("Serving " + preview.url() + " (Ctrl-C ends it)");
            Thread.currentThread().join();
        } catch (UnknownHostException e) {
            throw new MojoFailureException("'" + host + "' is not an address of this machine.", e);
        } catch (IOException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Preview start(SiteBuilder site) throws IOException {
        Preview.Builder preview = Preview.of(site.drafts(true))
                .address(InetAddress.getByName(host))
                .onBuild(this::report)
                .onNote(getLog()::info);
        if (port != null) {
            preview.port(port);
        }
        return preview.start();
    }

    /**
     * Maven lends a plugin its own SLF4J, so the server's banners would fill the log. In Maven 3 that is version 1.7,
     * which lacks the methods that Jetty calls for its debug messages.
     */
    private static void quietenLibraries() {
        for (String library : CHATTY_LIBRARIES) {
            System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log." + library, "error");
        }
    }

    /** A warning or note is logged when it appears, and not after every save. */
    private synchronized void report(BuildResult result) {
        MavenReport report = new MavenReport(getLog(), result);
        result.notes().stream().filter(notesShown::add).forEach(getLog()::info);
        Set<String> found = new HashSet<>();
        for (Diagnostic diagnostic : result.diagnostics()) {
            String identity = identityOf(diagnostic);
            found.add(identity);
            if (MavenReport.isError(diagnostic) || !warningsShown.contains(identity)) {
                report.print(diagnostic, false);
            }
        }
        for (Diagnostic remark : result.remarks()) {
            found.add(identityOf(remark));
            if (!warningsShown.contains(identityOf(remark))) {
                report.printRemark(remark);
            }
        }
        if (report.hasErrors()) {
            getLog().error("The build failed. Waiting for a change.");
        } else {
            warningsShown = found;
            getLog().info("Up to date: " + report.pages() + ".");
        }
    }

    /** Without the line, which moves with every edit above it. */
    private static String identityOf(Diagnostic diagnostic) {
        return diagnostic.file() + " " + diagnostic.message();
    }

    @Override
    List<String> commandLine() {
        List<String> options = new ArrayList<>(List.of("serve", "--host=" + host));
        addOption(options, "--port", port);
        return options;
    }
}
