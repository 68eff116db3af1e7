package org.anymark.core.internal.pipeline.configure;

import java.util.Locale;
import org.anymark.core.internal.base.data.Value;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** How a page's path becomes its address. */
public enum UrlStyle {
    /** {@code guide/install.html}, which also opens from disk. */
    HTML,
    /** {@code guide/install/}. */
    DIRECTORY;

    public static final String INDEX = "index.html";

    static UrlStyle of(Value value) {
        return switch (value.asText("urls").toLowerCase(Locale.ROOT)) {
            case "html" -> HTML;
            case "directory" -> DIRECTORY;
            default -> throw value.wrong("urls", "html or directory");
        };
    }

    /** The output path of a page that is not its folder's own. */
    public String output(String pagePath) {
        return SitePaths.withoutExtension(pagePath) + (this == HTML ? ".html" : "/" + INDEX);
    }

    /** The site URL of a page's output path. */
    public String url(String output) {
        if (this == HTML || !SitePaths.name(output).equals(INDEX)) {
            return Urls.encodePath(output);
        }
        return output.equals(INDEX) ? Urls.ROOT : Urls.encodePath(SitePaths.folder(output)) + "/";
    }

    /** The site URL that search engines should know a page by. People link to a folder, not to its index.html. */
    public static String canonical(String url) {
        if (url.equals(INDEX)) {
            return Urls.ROOT;
        }
        return url.endsWith("/" + INDEX) ? url.substring(0, url.length() - INDEX.length()) : url;
    }
}
