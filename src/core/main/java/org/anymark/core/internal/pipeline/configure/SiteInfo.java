package org.anymark.core.internal.pipeline.configure;

import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * What the settings say about the site as a whole.
 *
 * @param title empty if the home page's title is to stand in
 * @param url where the site is published, with a slash at the end
 * @param basePath the path of the site on its host, with a slash at each end
 */
public record SiteInfo(
        Optional<String> title,
        String description,
        Optional<String> url,
        String basePath,
        LanguageSettings languages,
        Optional<Repository> repo,
        Map<String, Object> extra) {

    /** As the original language has it. */
    public static SiteInfo read(Table settings) {
        return read(settings, LanguageSettings.read(settings, Optional.empty()));
    }

    static SiteInfo read(Table settings, LanguageSettings languages) {
        String address =
                settings.get("url").map(SiteInfo::siteUrl).orElse("/") + languages.folderOf(languages.current());
        return new SiteInfo(
                Setting.optional(settings, "title").map(Setting::text),
                settings.text("description", "").strip(),
                Optional.of(address).filter(Urls::isExternal),
                address.substring(startOfPath(address)),
                languages,
                settings.get("repo").map(Repository::of),
                settings.table("extra").toMap());
    }

    /** The path on the host of the folder that all languages share. */
    public String sharedBasePath() {
        return basePath().substring(0, basePath().length() - folder().length());
    }

    public String language() {
        return languages.current();
    }

    private String folder() {
        return languages.folderOf(languages.current());
    }

    static String webAddress(Value value, String key) {
        String address = value.asText(key).strip();
        if (!Urls.isWebAddress(address)) {
            throw value.wrong(key, "a full address, starting with https://");
        }
        return address;
    }

    private static String siteUrl(Value value) {
        // The path alone is enough for the 404 page, where the host is not known.
        String typed = value.asText("url").strip();
        if (!typed.matches("/([^/?#][^?#]*)?")) {
            typed = webAddress(value, "url");
        }
        int pathStart = startOfPath(typed + "/");
        String root = typed.substring(0, pathStart) + "/";
        String folder = SitePaths.resolve("", Urls.decode(typed.substring(pathStart)));
        return folder.isEmpty() ? root : root + Urls.encodePath(folder) + "/";
    }

    private static int startOfPath(String address) {
        return address.startsWith("/") ? 0 : address.indexOf('/', address.indexOf("//") + 2);
    }
}
