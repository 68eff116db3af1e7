package org.anymark.jvm.internal.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * One entry of the setting {@code api}.
 *
 * @param from a folder or a jar
 * @param at a folder of the output, or the web address where the pages are published already; it ends in a slash
 * @param isCopied false if the pages are on the web already, or get into the output as part of the content
 * @param typed {@code from} as it was written, for messages
 */
record ApiSetting(Path from, String at, boolean isCopied, String typed, Location location) {
    private static final String DEFAULT_FOLDER = "api/";

    static List<ApiSetting> allOf(Options options, SiteSettings site) {
        options.allowOnly("api");
        List<ApiSetting> settings = new ArrayList<>();
        for (Options entry : options.sections("api", "from")) {
            // "api: true" asks only for links to the JDK.
            if (entry.text("from", "").equals("true")) {
                continue;
            }
            ApiSetting setting = of(entry, site);
            if (setting.isCopied()) {
                setting.checkPublishing(settings, site.isSafe());
            }
            settings.add(setting);
        }
        return settings;
    }

    /** Such an entry stands at no line of the settings, and so has its own path as its place. */
    boolean isFromBuildTool() {
        return location.file().equals(from);
    }

    /** The link to one of the files, from any page. */
    String urlOf(String path) {
        if (Urls.isExternal(at)) {
            return at + Urls.encodePath(path);
        }
        return "/" + Urls.encodePath(at + path);
    }

    private static ApiSetting of(Options entry, SiteSettings site) {
        entry.allowOnly("from", "at");
        String typed = entry.text("from", "");
        Location location = entry.locationOf("from");
        if (typed.isBlank()) {
            throw location.failure(
                    "wrong-value", "an entry of 'api' needs 'from': a folder or jar of Javadoc or Dokka pages");
        }
        if (Urls.isWebAddress(typed)) {
            throw location.failure(
                    "wrong-value",
                    "nothing is fetched, so 'from' must be a folder or jar on this machine; put the web address under 'at'");
        }
        Path from = entry.paths("from").get(0);
        Optional<String> inContent = placeInContent(from, site);
        String at = readAt(entry, inContent.orElse(DEFAULT_FOLDER));
        boolean isCopied = !Urls.isExternal(at) && !inContent.equals(Optional.of(at));
        return new ApiSetting(from, at, isCopied, typed, location);
    }

    /** A project's root that serves as the content holds build folders too, and those are not published. */
    private static Optional<String> placeInContent(Path from, SiteSettings site) {
        Path content = site.contentFolder();
        boolean isInside = from.startsWith(content) && !from.equals(content) && Files.isDirectory(from);
        if (!isInside || site.folder().startsWith(content)) {
            return Optional.empty();
        }
        return Optional.of(SitePaths.composed(FileNames.relative(content, from)) + "/");
    }

    private static String readAt(Options entry, String fallback) {
        String at = entry.text("at", fallback);
        if (Urls.isWebAddress(at)) {
            String folder = at.replaceFirst("/index\\.html$", "/");
            return folder.endsWith("/") ? folder : folder + "/";
        }
        String folder = SitePaths.resolve("", at);
        if (Urls.isExternal(at) || !SitePaths.isPlain(folder)) {
            throw entry.locationOf("at")
                    .failure(
                            "wrong-value",
                            "'at' must be a folder inside the output, such as api/, or an http(s) address with no query");
        }
        return SitePaths.composed(folder) + "/";
    }

    private void checkPublishing(List<ApiSetting> earlier, boolean isSafe) {
        if (isSafe) {
            throw location.failure(
                    "unsafe",
                    "an API's pages run scripts, so --safe does not publish them; set 'at' to the web address where they are published");
        }
        for (ApiSetting other : earlier) {
            if (other.at.equals(at)) {
                throw location.failure(
                        "same-url",
                        "'" + other.typed + "' is published at " + at + " already; give each entry an 'at' of its own");
            }
        }
    }
}
