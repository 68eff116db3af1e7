package org.anymark.cli.internal.pdf;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.anymark.site.BuildResult;
import org.anymark.site.OnePageManual;
import org.anymark.site.SiteBuilder;
import org.anymark.site.SiteSession;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;

/**
 * Builds a site in memory and prints it, for the command and for Maven's goal.
 *
 * @param language empty for the original
 * @param report gets what the build has found, before anything is printed
 * @param problems sums up those of a build that has failed, such as "2 errors"
 */
public record PdfManual(
        SiteBuilder site, String language, Consumer<BuildResult> report, Function<BuildResult, String> problems) {
    /** Not print.html, which may be a page of the site's own. */
    private static final String PAGE = "anymark-pdf.html";

    /** The caller's mistake, and not the site's. */
    public static final class UnknownLanguage extends Exception {
        UnknownLanguage(String message) {
            super(message);
        }
    }

    public PdfPrinter.Pdf print(PdfPrinter printer) throws PdfException, UnknownLanguage {
        Map<String, String> foldersByLanguage = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
        PagePlugin findLanguages = events -> events.registerForEvent(
                BuildStarted.class,
                event -> foldersByLanguage.put(
                        event.site().language(), event.site().languageFolder()));
        try (SiteSession session = site.plugin(new OnePageManual(PAGE))
                        .plugin(findLanguages)
                        .open();
                SiteSnapshot snapshot = session.snapshot()) {
            snapshot.complete(() -> true);
            String page = foldersByLanguage.getOrDefault(language, "") + PAGE;
            boolean hasPage = snapshot.file(page).isPresent();
            BuildResult result = snapshot.result();
            report.accept(result);
            if (!result.succeeded() || !hasPage) {
                throw new PdfException("no PDF was written, because the site has " + problems.apply(result));
            }
            if (!language.isEmpty() && !foldersByLanguage.containsKey(language)) {
                throw new UnknownLanguage("the site has no language '" + language + "'; it has "
                        + String.join(", ", foldersByLanguage.keySet()));
            }
            return printer.print(snapshot, page);
        }
    }
}
