package org.anymark.site.internal.parse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.internal.discover.SourceFile;
import org.anymark.site.internal.disk.Stamp;
import org.anymark.site.model.Diagnostic;

/**
 * The parse stage's result for one page.
 *
 * @param isLeftOut whether it is a draft in a build without drafts, and so was not parsed
 * @param isBroken whether an error kept it from being parsed, so that nothing can be said of its anchors
 * @param inputs the other files that it was made from
 * @param reusable what the engine made of the text, kept only where plugins must see the page again in every build
 */
public record ParsedPage(
        SourceFile source,
        FrontMatter frontMatter,
        Content content,
        SourceMap map,
        boolean isLeftOut,
        boolean isBroken,
        Map<Path, Stamp> inputs,
        List<Diagnostic> diagnostics,
        Optional<Rendered> reusable) {

    /** A text, and the content that it gave before any plugin changed the DOM. */
    public record Rendered(String text, Optional<String> dialect, Content content) {}
}
