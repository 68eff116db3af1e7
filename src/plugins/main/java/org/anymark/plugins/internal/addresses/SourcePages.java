package org.anymark.plugins.internal.addresses;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.model.Header;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Notes which page each file of the output shows. One instance hears of all languages. */
public final class SourcePages implements PagePlugin {
    /**
     * A page of the current site.
     *
     * @param language the folder of its translation with a slash, or empty for the original
     * @param path as a redirect names it
     * @param anchors those that a redirect may lead to
     */
    record Source(String language, String path, Optional<Path> file, Page.Kind kind, Set<String> anchors) {}

    private final Map<String, Source> byFile = new ConcurrentHashMap<>();
    private final Set<String> redirects = ConcurrentHashMap.newKeySet();
    private final Set<String> languages = ConcurrentHashMap.newKeySet();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildFinished.class, this::note);
    }

    public void clear() {
        byFile.clear();
        redirects.clear();
        languages.clear();
    }

    private void note(BuildFinished event) {
        Site site = event.site();
        String language = site.languageFolder();
        languages.add(language);
        for (Page page : event.publishedPages()) {
            Set<String> anchors = page.headers().stream().map(Header::id).collect(Collectors.toUnmodifiableSet());
            String file = LinkTarget.of(page.url(), "").file();
            String path = page.path();
            if (page.kind() == Page.Kind.LISTING) {
                path = file.equals(LinkTarget.INDEX) ? Urls.ROOT : SitePaths.folder(file) + "/";
            }
            byFile.put(language + file, new Source(language, path, page.file(), page.kind(), anchors));
        }
        site.redirects().forEach(redirect -> redirects.add(language + redirect.file()));
    }

    Optional<Source> at(String file) {
        return Optional.ofNullable(byFile.get(file));
    }

    /** Whether the builder makes this file, and so can add a redirect to it. */
    boolean isOurs(String file) {
        return byFile.containsKey(file) || redirects.contains(file);
    }

    /** The folder of the translation that an output path lies in, with a slash; or an empty string. */
    String languageOf(String file) {
        String folder = file.substring(0, file.indexOf('/') + 1);
        return languages.contains(folder) ? folder : "";
    }
}
