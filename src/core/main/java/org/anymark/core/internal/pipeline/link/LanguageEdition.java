package org.anymark.core.internal.pipeline.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.core.internal.base.text.Direction;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.pipeline.discover.Sources;
import org.anymark.core.internal.pipeline.discover.Translations;
import org.anymark.core.internal.pipeline.parse.UnparsedPages;
import org.anymark.site.model.PageLanguage;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Urls;

/**
 * The site in one of its languages, as far as it must know of the others. Within an edition every file has the path that
 * it has in the original. Only when an address is printed, or a file is written, does a shared one move up a folder.
 */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
public final class LanguageEdition {
    private final Settings settings;
    private final LanguageSettings languages;
    private final Translations translations;
    private final Optional<LinkedSite> original;
    private final Set<String> shared;

    /** Whether each translation that was asked about is a draft. All languages of a build share it. */
    private final Map<Path, Boolean> drafts;

    /**
     * @param original present for a translation
     * @param shared the output paths that are known to be shared; it grows as the build goes on
     */
    public LanguageEdition(
            Settings settings, Translations translations, Optional<LinkedSite> original, Set<String> shared) {
        this.shared = shared;
        this.settings = settings;
        this.languages = settings.about().languages();
        this.translations = translations;
        this.original = original;
        this.drafts = original.map(site -> site.edition().drafts).orElseGet(ConcurrentHashMap::new);
    }

    public Translations translations() {
        return translations;
    }

    Optional<LinkedSite> original() {
        return original;
    }

    /** The files to build from. A page that is a draft in the original is one in every language. */
    public Sources sources() {
        Sources sources = translations.sourcesOf(languages.current());
        Map<String, SourceFile> leftOut = original.map(LinkedSite::drafts).orElse(Map.of());
        if (leftOut.isEmpty()) {
            return sources;
        }
        List<SourceFile> pages = sources.pages().stream()
                .map(page -> leftOut.getOrDefault(page.path(), page))
                .toList();
        return new Sources(pages, sources.assets(), sources.links(), sources.diagnostics());
    }

    /** The page that this one translates. */
    public Optional<SourceFile> originalOf(SourceFile page) {
        return translations.page(languages.original(), page.path()).filter(source -> !source.equals(page));
    }

    /** Notes that the file is about to be published, and goes to the shared folder if it is the original's. */
    public void shareIfOriginal(Route asset) {
        if (isShared(asset)) {
            shared.add(asset.output());
        }
    }

    public boolean isShared(Route route) {
        return original.isPresent()
                && route.kind() == Route.Kind.ASSET
                && !translations.hasOwnAsset(languages.current(), route.path());
    }

    /** The site URL at which something is really published. */
    String addressOf(String siteUrl, RouteMap routes) {
        if (original.isEmpty()
                || Urls.isExternal(siteUrl)
                || siteUrl.startsWith("/")
                || siteUrl.startsWith("#")
                || siteUrl.startsWith("../")) {
            return siteUrl;
        }
        Address address = Address.parse(siteUrl);
        String path = address.from("");
        String file = address.asFile(path);
        Optional<Route> route = routes.atOutput(file);
        boolean isShared = route.map(this::isShared)
                .orElseGet(() -> shared.contains(file)
                        || shared.contains(RouteMap.indexOf(path))
                        || settings.checks().unchecked().matches(file));
        return isShared ? languages.sharedRoot() + siteUrl : siteUrl;
    }

    /** The site URL of something in another language, by the one that it has there. */
    String addressIn(String language, String siteUrl) {
        if (language.equals(languages.current())) {
            return siteUrl;
        }
        return Urls.under(languages.sharedRoot() + languages.folderOf(language), siteUrl);
    }

    /** The language that a file of the content is written in. */
    String languageOf(Path file) {
        return languages
                .markOf(FileNames.relative(settings.folders().content(), file))
                .map(LanguageSettings.Marked::language)
                .orElse(languages.original());
    }

    List<PageLanguage> languagesOf(LinkedPage page) {
        if (!languages.hasTranslations()) {
            return List.of();
        }
        Route route = page.route();
        boolean isInOriginal = original.map(
                        site -> site.outline().routes().atOutput(route.output()).isPresent())
                .orElse(true);
        List<PageLanguage> all = new ArrayList<>();
        for (LanguageSettings.Language language : languages.all()) {
            Optional<Path> file =
                    translations.page(language.tag(), route.path()).map(SourceFile::location);
            boolean isCurrent = language.tag().equals(languages.current());
            // A translation that is still a draft gives way to the original.
            if (isCurrent) {
                file = file.filter(own -> page.file().equals(Optional.of(own)));
            } else {
                file = file.filter(other -> !isDraft(other));
            }
            boolean exists = switch (route.kind()) {
                case NOT_FOUND -> false;
                // All languages share the original's.
                case GENERATED -> isCurrent;
                default -> isCurrent || isInOriginal || file.isPresent();
            };
            String url = exists ? route.url() : settings.addresses().style().url(UrlStyle.INDEX);
            boolean isWritten = file.isPresent() || (exists && page.file().isEmpty());
            Optional<String> canonical =
                    settings.url().map(base -> Urls.under(base, addressIn(language.tag(), UrlStyle.canonical(url))));
            all.add(new PageLanguage(
                    language.tag(),
                    language.name(),
                    Direction.isRightToLeft(language.tag()),
                    addressIn(language.tag(), url),
                    canonical,
                    isWritten,
                    file));
        }
        return List.copyOf(all);
    }

    private boolean isDraft(Path file) {
        return drafts.computeIfAbsent(file, _ -> UnparsedPages.isLeftOutAsDraft(file, settings));
    }
}
