package org.anymark.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.anymark.cli.internal.pdf.BrowserFinder;
import org.anymark.cli.internal.pdf.PdfException;
import org.anymark.cli.internal.pdf.PdfFile;
import org.anymark.cli.internal.pdf.PdfManual;
import org.anymark.cli.internal.pdf.PdfPrinter;
import org.anymark.site.SiteBuilder;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Prints the whole documentation site as a PDF, with Chrome, Chromium or Edge. */
@Mojo(name = "pdf", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class PdfMojo extends SiteMojo {
    /** The PDF to write. */
    @Parameter(property = "anymark.pdfFile", defaultValue = "${project.build.directory}/site.pdf")
    File pdfFile;

    /** The translation to print. By default it is the original. */
    @Parameter(property = "anymark.language")
    String language = "";

    /** The version that the site is published as, for the links that lead there. */
    @Parameter(property = "anymark.as")
    @Nullable
    String as;

    /** The browser's command or path. By default it is that of ANYMARK_BROWSER, or the first that is found. */
    @Parameter(property = "anymark.browser")
    String browser = System.getenv().getOrDefault("ANYMARK_BROWSER", "");

    /** How many seconds the browser may take. */
    @Parameter(property = "anymark.timeout", defaultValue = "600")
    int timeout;

    @Inject
    public PdfMojo(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
        super(resolver, repositories);
    }

    @Override
    void run(SiteBuilder site) throws MojoFailureException {
        publishAs(as, List.of(), site);
        Path folder = project.getBasedir().toPath();
        BrowserFinder finder = new BrowserFinder(System.getenv(), requireNonNull(folder.getRoot()));
        PdfManual manual = new PdfManual(
                site,
                language,
                result -> new MavenReport(getLog(), result).printAll(!result.succeeded()),
                _ -> "the problems above");
        try {
            Path program = browser.isEmpty() ? finder.find() : finder.named(browser, folder);
            PdfPrinter.Pdf pdf =
                    manual.print(new PdfPrinter(program, Duration.ofSeconds(timeout), session.isOffline()));
            pdf.notes().stream().distinct().forEach(getLog()::info);
            PdfFile.replace(pdfFile.toPath(), pdf.bytes());
            getLog().info("Printed the site to " + pdfFile);
        } catch (PdfException | PdfManual.UnknownLanguage e) {
            throw new MojoFailureException(MavenReport.inMavensTerms(String.valueOf(e.getMessage())), e);
        }
    }

    @Override
    List<String> commandLine() {
        List<String> options = new ArrayList<>(List.of("pdf", "--output=" + pdfFile, "--timeout=" + timeout));
        addOption(options, "--language", language);
        addOption(options, "--as", as);
        addOption(options, "--browser", browser);
        addOption(options, "--offline", session.isOffline());
        return options;
    }
}
