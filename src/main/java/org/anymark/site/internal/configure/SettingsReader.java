package org.anymark.site.internal.configure;

import java.util.ArrayList;
import java.util.List;
import org.anymark.site.internal.data.Value;
import org.anymark.site.internal.data.Value.Scalar;
import org.anymark.site.internal.data.Value.Table;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.internal.text.SitePaths;
import org.anymark.site.internal.text.Urls;

/** Checks the values of a settings file and makes {@link Settings} of them. */
public final class SettingsReader {
    private static final List<String> KEYS = List.of(
            "title",
            "description",
            "url",
            "language",
            "content",
            "output",
            "dialect",
            "directives",
            "snippets",
            "home",
            "links",
            "urls",
            "toc",
            "listings",
            "lenient",
            "repo",
            "nav",
            "exclude",
            "unlisted",
            "unchecked",
            "redirects",
            "theme",
            "plugins",
            "extra");

    private SettingsReader() {}

    public static Settings read(Request request, Table table) {
        table.allowOnly(KEYS);
        Folders folders = Folders.of(request, table);
        List<Setting> excluded =
                new ArrayList<>(table.get("content").isPresent() ? List.of() : GitIgnore.patterns(folders, request));
        excluded.addAll(Setting.list(table, "exclude"));
        return new Settings(
                request,
                table.place().file(),
                folders,
                Setting.optional(table, "title").map(Setting::text),
                table.text("description", "").strip(),
                table.get("url").map(SettingsReader::siteUrl),
                table.get("language").map(SettingsReader::language).orElse("en"),
                request.dialect()
                        .map(name -> new Setting(name, Place.startOf(request.folder())))
                        .or(() -> DialectSetting.name(table))
                        .orElse(new Setting("anymark", table.place())),
                request.dialect().isPresent() ? "" : DialectSetting.patterns(table),
                table.get("directives").map(Directives::of).orElse(Directives.INCLUDE),
                SnippetSettings.of(table.table("snippets")),
                Setting.optional(table, "home"),
                table.get("links").map(SettingsReader::linksFromOutput).orElse(false),
                table.get("urls").map(UrlStyle::of).orElse(UrlStyle.HTML),
                table.get("toc")
                        .map(value -> tocDepth(value, Settings.DEFAULT_TOC_DEPTH))
                        .orElse(Settings.DEFAULT_TOC_DEPTH),
                table.flag("listings", true),
                table.flag("lenient", false),
                table.get("repo").map(Repository::of),
                table.get("nav").map(NavSetting::listOf),
                PathPatterns.of(excluded),
                PathPatterns.of(Setting.list(table, "unlisted")),
                PathPatterns.of(Setting.list(table, "unchecked")),
                redirects(table.table("redirects")),
                ThemeSettings.of(table),
                PluginSetting.listOf(table.list("plugins")),
                table.table("extra").toMap());
    }

    /** Reads {@code toc}: the deepest header level that is listed, or a flag. Zero means no table of contents. */
    public static int tocDepth(Value value, int whenTrue) {
        String text = value instanceof Scalar scalar ? scalar.value() : "";
        if (value.isFlag()) {
            return value.asFlag("toc") ? whenTrue : 0;
        }
        if (text.matches("[0-6]")) {
            return Integer.parseInt(text);
        }
        throw value.wrong("toc", "false, or the deepest header level to list, from 1 to 6");
    }

    private static boolean linksFromOutput(Value value) {
        if (!value.asText("links").matches("source|output")) {
            throw value.wrong("links", "source or output");
        }
        return value.asText("links").equals("output");
    }

    static String webAddress(Value value, String key) {
        String url = value.asText(key).strip();
        if (!Urls.isWebAddress(url)) {
            throw value.wrong(key, "a full address, starting with https://");
        }
        return url;
    }

    private static String siteUrl(Value value) {
        String url = webAddress(value, "url");
        int path = (url + "/").indexOf('/', url.indexOf("//") + 2);
        String folder = SitePaths.resolve("", Urls.decode(url.substring(path)));
        return url.substring(0, path) + "/" + (folder.isEmpty() ? "" : Urls.encodePath(folder) + "/");
    }

    private static String language(Value value) {
        String tag = value.asText("language").replace('_', '-');
        if (!tag.matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8}){0,6}")) {
            throw value.wrong("language", "a language tag, such as en or pt-BR");
        }
        return tag;
    }

    private static List<Settings.Moved> redirects(Table table) {
        List<Settings.Moved> redirects = new ArrayList<>();
        table.entries()
                .forEach((from, entry) -> redirects.add(
                        new Settings.Moved(new Setting(from, entry.keyPlace()), Setting.of(entry.value(), from))));
        return List.copyOf(redirects);
    }
}
