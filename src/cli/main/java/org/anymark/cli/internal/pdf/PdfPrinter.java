package org.anymark.cli.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Resources;

/**
 * Prints the one-page manual of a build.
 *
 * @param browser the program
 * @param isOffline whether it is kept from asking any server but the site's own
 */
public record PdfPrinter(Path browser, Duration timeLimit, boolean isOffline) {
    /**
     * A finished book.
     *
     * @param notes what is missing from it
     */
    @SuppressWarnings("ArrayRecordComponent") // It is written once, and never compared.
    public record Pdf(byte[] bytes, int pageCount, List<String> notes) {}

    private static final String LOADING = "load and draw the manual";
    private static final String PRINTING = "print the manual";
    private static final int CHUNK_BYTES = 1 << 20;

    /** A4, in inches, unless a style sheet names another paper. */
    private static final Map<String, Object> SETUP = Map.of(
            "paperWidth", 8.27,
            "paperHeight", 11.69,
            "preferCSSPageSize", true,
            "printBackground", true,
            "generateTaggedPDF", true,
            "generateDocumentOutline", true,
            "transferMode", "ReturnAsStream");

    /** A dialog would wait for somebody to answer it. */
    private static final String NO_DIALOGS = "window.alert = window.confirm = window.prompt = window.print = () => {};";

    private static final String NUMBER_CONTENTS = """
            (pages => {
              for (const link of document.querySelectorAll(".print-contents a")) {
                const page = pages[link.hash.slice(1)];
                if (page) link.dataset.page = page;
              }
            })""";

    /** @param path that of the page in the build's output */
    public Pdf print(SiteSnapshot site, String path) throws PdfException {
        Deadline deadline = new Deadline(timeLimit);
        try (SiteServer server = new SiteServer(site);
                BrowserProcess process =
                        new BrowserProcess(browser, isOffline ? Optional.of(server.hostAndPort()) : Optional.empty());
                BrowserTab tab = new BrowserTab(deadline.await(process.address(), "start"), deadline)) {
            List<String> notes = new ArrayList<>(load(tab, server.addressOf(path)));
            // CSS cannot tell on which page a chapter starts, so a first print finds that out for the contents.
            PdfPages pages = new PdfPages(printOnce(tab));
            tab.run(PRINTING, NUMBER_CONTENTS + "(" + Messages.write(pages.byFragment()) + ")");
            if (pages.byFragment().isEmpty()) {
                notes.add("the table of contents has no page numbers, because this browser's PDF does not show them");
            }
            return new Pdf(printOnce(tab), pages.count(), notes);
        } catch (IOException e) {
            throw new PdfException("cannot start '" + FileNames.text(browser) + "': " + FileNames.reason(e), e);
        }
    }

    /** Returns what could not be drawn. */
    private static List<String> load(BrowserTab tab, String address) throws PdfException {
        // So diagrams are drawn in light colours, and all is measured in the type that paper gets.
        tab.call(LOADING, "Emulation.setEmulatedMedia", Map.of("media", "print"));
        tab.call(LOADING, "Page.enable", Map.of());
        tab.call(LOADING, "Page.addScriptToEvaluateOnNewDocument", Map.of("source", NO_DIALOGS));
        tab.call(LOADING, "Page.navigate", Map.of("url", address));
        return tab.run(LOADING, Resources.text(PdfPrinter.class, "prepare.js"));
    }

    private static byte[] printOnce(BrowserTab tab) throws PdfException {
        String stream = tab.ask(PRINTING, "Page.printToPDF", SETUP, "stream");
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Map<String, String> chunk;
        do {
            chunk = tab.call(PRINTING, "IO.read", Map.of("handle", stream, "size", CHUNK_BYTES));
            pdf.writeBytes(Base64.getDecoder().decode(chunk.getOrDefault("/result/data", "")));
        } while ("false".equals(chunk.get("/result/eof")));
        tab.call(PRINTING, "IO.close", Map.of("handle", stream));
        return pdf.toByteArray();
    }
}
