package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.engine.LimitException;
import org.anymark.site.model.Header;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.TextFiles;

/**
 * Answers questions about a page that this run does not parse, such as another language's. It reports no mistakes, since
 * the run that parses the page does.
 */
public final class UnparsedPages {
    private UnparsedPages() {}

    /** Whether the file's front matter keeps it out of this build. */
    public static boolean isLeftOutAsDraft(Path file, Settings settings) {
        if (settings.request().drafts()) {
            return false;
        }
        try {
            PageText text = PageText.split(TextFiles.read(file, _ -> {}), file);
            return text.header().toLowerCase(Locale.ROOT).contains("draft")
                    && FrontMatter.of(text.frontMatter(true), false, settings).draft();
        } catch (SiteException mistake) {
            return false;
        }
    }

    /** The headers that are written in this text of a page, without those of includes and plugins. */
    public static List<Header> headersOf(String text, Path file, Dialects dialects) {
        try {
            String html = dialects.engineFor(Optional.empty())
                    .toHtml(PageText.split(text, file).body());
            return ContentScanner.scanFile(html).headers();
        } catch (SiteException | LimitException mistake) {
            return List.of();
        }
    }
}
