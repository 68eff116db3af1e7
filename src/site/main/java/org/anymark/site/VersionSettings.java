package org.anymark.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.versions.VersionList;
import org.anymark.core.internal.base.versions.VersionName;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.PluginSetting;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.SiteInfo;
import org.anymark.core.internal.pipeline.configure.VersionRequest;
import org.anymark.site.support.Urls;

/** The options of the plugin {@code versions} that decide a version's addresses, and so are needed before any plugin runs. */
final class VersionSettings {
    static final String PLUGIN = "versions";

    private VersionSettings() {}

    /** The names under the option {@code default}, which the root should lead to. */
    static List<String> preferredIn(Settings settings) {
        return optionsAmong(settings.plugins())
                .map(VersionSettings::preferredIn)
                .orElse(List.of());
    }

    /** Returns the settings with the address under which the requested version is published. */
    static Table withAddressOfVersion(Table settings, Request request) {
        Optional<VersionRequest> version = request.buildTool().version();
        Optional<Value> written = settings.get("url");
        if (version.isEmpty() || written.isEmpty()) {
            return settings;
        }
        Table options = optionsAmong(PluginSetting.allOf(settings)).orElse(Table.empty(settings.place()));
        String folder = canonicalFolder(
                version.get(), options, Folders.of(request, settings).output());
        SiteInfo about = SiteInfo.read(settings);
        String url = about.url().orElse(about.basePath()) + Urls.encodePath(folder) + "/";
        return settings.with("url", new Value.Scalar(url, false, written.get().place()));
    }

    private static String canonicalFolder(VersionRequest version, Table options, Path output) {
        Optional<Setting> chosen = Setting.optional(options, "canonical");
        if (chosen.isPresent()) {
            Optional<String> fault = VersionName.fault(chosen.get().text());
            if (fault.isPresent()) {
                throw chosen.get().place().failure("wrong-value", fault.get());
            }
            return chosen.get().text();
        }
        // A version that is built again keeps the aliases that it has.
        List<String> aliases = VersionList.read(output)
                .with(version.name(), version.aliases())
                .find(version.name())
                .orElseThrow()
                .aliases();
        Stream<String> preferred = preferredIn(options).stream().filter(aliases::contains);
        return Stream.concat(preferred, aliases.stream()).findFirst().orElse(version.name());
    }

    private static Optional<Table> optionsAmong(List<PluginSetting> plugins) {
        return plugins.stream()
                .filter(plugin -> plugin.name().text().equalsIgnoreCase(PLUGIN))
                .map(PluginSetting::options)
                .findFirst();
    }

    private static List<String> preferredIn(Table options) {
        return Setting.list(options, "default").stream().map(Setting::text).toList();
    }
}
