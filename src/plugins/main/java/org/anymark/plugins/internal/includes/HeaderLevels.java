package org.anymark.plugins.internal.includes;

import java.util.regex.Pattern;
import org.anymark.engine.AnyMark;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;

/** Moves the headers of included markup to other levels. */
final class HeaderLevels {
    private static final Pattern STARTS_WITH_HASH = Pattern.compile("(?m)^#.*+");

    private HeaderLevels() {}

    /** Makes each header this many levels deeper. */
    static SourcedText shifted(SourcedText markup, int levels, AnyMark engine) {
        if (levels == 0) {
            return markup;
        }
        return SourcedTexts.replaceOutsideCode(markup, engine, STARTS_WITH_HASH, found -> {
            SourcedText line = markup.slice(found.start(), found.end());
            int level = levelOf(line.text(), engine);
            if (level == 0) {
                return line;
            }
            return SourcedText.builder(line.locate(0))
                    .append("#".repeat(Math.clamp(level + levels, 1, 6)), line.locate(0))
                    .append(line.slice(level, line.text().length()))
                    .build();
        });
    }

    /** The level of a header that starts with hashes, or 0 for any other line. */
    static int levelOf(String line, AnyMark engine) {
        int hashes = (int) line.chars().takeWhile(c -> c == '#').count();
        if (hashes == 0 || line.startsWith(" ", hashes)) {
            return hashes;
        }
        // "#123" is a header to MkDocs, and text to GitHub.
        return engine.toHtml(line).startsWith("<h") ? hashes : 0;
    }
}
