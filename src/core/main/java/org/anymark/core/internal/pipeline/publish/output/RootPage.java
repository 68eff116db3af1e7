package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.TextFiles;
import org.anymark.site.support.Urls;

/** The {@code index.html} beside the versions, which sends readers on to one of them. */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
final class RootPage {
    static final String FILE = "index.html";

    private static final int MAX_BYTES = 16 << 10;
    private static final Pattern LINK = Pattern.compile("<a href=\"(?:\\./)?([^\"/]+)/\">");

    private RootPage() {}

    /** A page is known to be ours by this very text, so a change here must go on knowing the earlier one. */
    static String leadingTo(String folder) {
        String url = Urls.encodePath(folder) + "/";
        return """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <title>%1$s</title>
                <script>location.replace(%2$s + location.search + location.hash);</script>
                <noscript><meta http-equiv="refresh" content="0; url=%1$s"></noscript>
                </head>
                <body>
                <p>→ <a href="%1$s">%1$s</a></p>
                </body>
                </html>
                """.formatted(Escaping.html(url), Escaping.scriptString(url));
    }

    /** Whether the output has no index page, or one that we wrote and nobody has edited. */
    static boolean mayBeWritten(Path output) throws IOException {
        if (!Files.exists(output.resolve(FILE), NOFOLLOW_LINKS)) {
            return true;
        }
        String text = text(output);
        return targetIn(text).map(RootPage::leadingTo).equals(Optional.of(text));
    }

    /** The folder that the index page links to. It also understands the page that mike writes. */
    static Optional<String> target(Path output) throws IOException {
        return targetIn(text(output));
    }

    private static Optional<String> targetIn(String text) {
        return LINK.matcher(text).results().findFirst().map(link -> Urls.decode(Escaping.unescape(link.group(1))));
    }

    private static String text(Path output) throws IOException {
        Path file = output.resolve(FILE);
        if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) > MAX_BYTES) {
            return "";
        }
        // Git may have changed the line endings.
        return TextFiles.withNewlines(new String(Files.readAllBytes(file), UTF_8));
    }
}
