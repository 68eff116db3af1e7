package org.anymark.core.internal.pipeline.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.internal.shared.ContentHash;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Gives a style sheet or script an address that changes with its content. A query keeps the file's name, and works from disk too. */
final class HashedAddresses {
    private HashedAddresses() {}

    /** Images and fonts get no hash: a style sheet names them without one, and they would be loaded twice. */
    static boolean isNeededFor(String path) {
        return List.of("css", "js", "mjs").contains(SitePaths.extension(path));
    }

    static String of(String url, byte[] content) {
        String address = Urls.withoutFragment(url);
        String separator = address.contains("?") ? "&" : "?";
        return address + separator + "v=" + new ContentHash().add(content) + url.substring(address.length());
    }

    static String of(String url, Path file) {
        try {
            return of(url, Files.readAllBytes(file));
        } catch (IOException e) {
            // Publishing the file fails in the same way, and reports it.
            return url;
        }
    }
}
