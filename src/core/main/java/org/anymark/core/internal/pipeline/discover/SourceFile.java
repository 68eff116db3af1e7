package org.anymark.core.internal.pipeline.discover;

import java.nio.file.Path;
import java.util.Optional;
import org.anymark.core.internal.base.text.NaturalOrder;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.model.Source;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/**
 * A page or an asset.
 *
 * @param location where it is, or for an added page where it would be
 * @param text the markup of a page that a plugin added
 * @param generated present for a page that has no markup
 * @param stamp the file's state when it was found
 */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
public record SourceFile(
        String path, Path location, Optional<String> text, Optional<GeneratedPage> generated, FileStamp stamp)
        implements Source {
    SourceFile(String path, Path location, Optional<String> text, FileStamp stamp) {
        this(path, location, text, Optional.empty(), stamp);
    }

    static SourceFile of(GeneratedPage page, Path content) {
        if (!SitePaths.isPlain(page.path()) || !page.path().endsWith(".html")) {
            throw new IllegalArgumentException("'" + page.path() + "' is not a plain path that ends in .html");
        }
        String path = SitePaths.composed(page.path());
        return new SourceFile(
                path, FileNames.resolve(content, path), Optional.of(""), Optional.of(page), FileStamp.MISSING);
    }

    /** A page that a plugin adds to this content folder. */
    public static SourceFile added(String path, String text, Path content) {
        if (!SitePaths.isPlain(path) || !SitePaths.isPage(path)) {
            throw new IllegalArgumentException("'" + path + "' is not a plain path that ends in .md");
        }
        Optional<String> markup = Optional.of(TextFiles.withNewlines(text));
        return new SourceFile(SitePaths.composed(path), FileNames.resolve(content, path), markup, FileStamp.MISSING);
    }

    @Override
    public Optional<Path> file() {
        return text.isPresent() ? Optional.empty() : Optional.of(location);
    }

    public static int byPath(SourceFile a, SourceFile b) {
        return NaturalOrder.compare(a.path, b.path);
    }
}
