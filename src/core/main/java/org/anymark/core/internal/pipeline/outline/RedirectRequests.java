package org.anymark.core.internal.pipeline.outline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.AddressSettings;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Sources;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** The redirects as the settings and the pages ask for them. They are read first, since they win over listings. */
final class RedirectRequests {
    /** An id, not percent-encoded, in the file at an output path. */
    record OldAnchor(String file, String id) {
        static OldAnchor of(String file, String fragment) {
            return new OldAnchor(file, SitePaths.composed(Urls.decode(fragment)));
        }
    }

    /** An entry of a page's {@code aliases}, and the folder that its path starts in. */
    private record Alias(String folder, AddressSettings.Moved moved) {}

    private final List<Alias> aliases = new ArrayList<>();
    private final Map<String, AddressSettings.Moved> byFile = new LinkedHashMap<>();
    private final Map<OldAnchor, AddressSettings.Moved> byAnchor = new LinkedHashMap<>();
    private final Set<AddressSettings.Moved> inherited = new HashSet<>();
    private final LanguageSettings languages;
    private final AddressSettings addresses;
    private final Problems problems;

    /** @param original for a translation, the requests of the original, whose aliases hold in every language */
    RedirectRequests(
            Settings settings,
            Sources sources,
            List<PageSummary> summaries,
            Optional<RedirectRequests> original,
            Problems problems) {
        this.addresses = settings.addresses();
        this.problems = problems;
        this.languages = settings.about().languages();
        addSettings();
        for (int i = 0; i < summaries.size(); i++) {
            if (!summaries.get(i).isLeftOut()) {
                addAliases(
                        sources.pages().get(i).path(),
                        summaries.get(i).frontMatter().aliases());
            }
        }
        List<Alias> ofOriginal = original.map(requests -> requests.aliases).orElse(List.of());
        ofOriginal.forEach(alias -> inherited.add(alias.moved()));
        aliases.forEach(alias -> add(alias.folder(), alias.moved()));
        ofOriginal.forEach(alias -> add(alias.folder(), alias.moved()));
    }

    /** By the output path of the old address. */
    Map<String, AddressSettings.Moved> byFile() {
        return byFile;
    }

    /** Those that start at an anchor. */
    Map<OldAnchor, AddressSettings.Moved> byAnchor() {
        return byAnchor;
    }

    Set<String> files() {
        return byFile.keySet();
    }

    /** The output path that stands at an old address. */
    String fileFor(String path, boolean asFolder) {
        return RedirectFiles.at(path, asFolder, addresses);
    }

    /** Whether a translation has this redirect only because the original has, which is where its mistakes are reported. */
    boolean isInherited(AddressSettings.Moved moved) {
        return inherited.contains(moved);
    }

    /** An entry that starts in a translation's folder is for that language alone, and wins there over one for all. */
    private void addSettings() {
        String ownFolder = languages.folderOf(languages.current());
        List<AddressSettings.Moved> forAll = new ArrayList<>();
        for (AddressSettings.Moved moved : addresses.redirects()) {
            String folder = languageFolderOf(moved.from());
            if (folder.isEmpty()) {
                forAll.add(moved);
            } else if (folder.equals(ownFolder)) {
                add("", new AddressSettings.Moved(withinLanguage(moved.from()), withinLanguage(moved.to())));
            }
        }
        if (languages.isTranslation()) {
            inherited.addAll(forAll);
        }
        forAll.forEach(moved -> add("", moved));
    }

    /** The folder of the translation that a path starts in, with a slash; or an empty string. */
    private String languageFolderOf(Setting path) {
        String fromRoot = path.path().replaceFirst("^\\.?/", "");
        for (String language : languages.translations()) {
            if (fromRoot.startsWith(languages.folderOf(language))) {
                return languages.folderOf(language);
            }
        }
        return "";
    }

    private Setting withinLanguage(Setting path) {
        String folder = languageFolderOf(path);
        if (folder.isEmpty() || !folder.equals(languages.folderOf(languages.current()))) {
            return path;
        }
        String rest = path.path().substring(path.path().indexOf(folder) + folder.length());
        return new Setting(rest.isEmpty() || rest.startsWith("#") ? Urls.ROOT + rest : rest, path.place());
    }

    private void addAliases(String page, List<Setting> written) {
        for (Setting alias : written) {
            boolean startsAtPage = alias.path().startsWith("./") || alias.path().startsWith("../");
            Setting target = new Setting(Urls.encodePath(page), alias.place());
            if (startsAtPage) {
                aliases.add(new Alias(SitePaths.folder(page), new AddressSettings.Moved(alias, target)));
            } else {
                aliases.add(new Alias("", new AddressSettings.Moved(withinLanguage(alias), target)));
            }
        }
    }

    private void add(String folder, AddressSettings.Moved moved) {
        Setting from = moved.from();
        Address old = Address.parse(from.path());
        String file = fileFor(old.from(folder), old.isFolder());
        boolean isHidden = ("/" + file).contains("/.");
        boolean isOnlyAnchor = from.text().startsWith("#");
        if (Urls.isExternal(from.text())
                || !old.query().isEmpty()
                || isOnlyAnchor
                || !SitePaths.isPlain(file)
                || isHidden) {
            String rule = "a redirect must start at a page's path inside the site, with no query";
            problems.add(from.place().warning("redirect", rule + ", and '" + from.text() + "' is not one"));
            return;
        }
        AddressSettings.Moved earlier;
        if (old.fragment().isEmpty()) {
            earlier = byFile.putIfAbsent(file, moved);
        } else {
            earlier = byAnchor.putIfAbsent(OldAnchor.of(file, old.fragment()), moved);
        }
        if (earlier != null
                && !isInherited(moved)
                && !earlier.to().text().equals(moved.to().text())) {
            String message = "'" + from.text() + "' already redirects to '"
                    + Urls.decode(earlier.to().text()) + "'";
            problems.add(from.place().warning("redirect", message));
        }
    }
}
