package org.anymark.preview.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.anymark.site.model.Page;
import org.anymark.site.support.Urls;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what tabs have shown at each address, to find it again when it has moved. File events cannot tell, because
 * many tools move a file by writing one and deleting another.
 */
final class MovedPages {
    /** What an address has shown. */
    private record Shown(String output, Optional<Traits> page) {}

    /**
     * What a page is known by.
     *
     * @param fingerprint stands for its text, or for what it lists
     * @param time the value of {@link #clock} when it was shown
     */
    private record Traits(String source, Page.Kind kind, String title, Optional<Integer> fingerprint, long time) {}

    private final Map<String, Shown> byAddress = new HashMap<>();

    /** When each source was first met. */
    private final Map<String, Long> knownSince = new HashMap<>();

    private long clock;

    /**
     * Gives the new address of what this one has shown, or else notes what it shows now.
     *
     * @param hasJustLoaded whether the tab has only now asked for the address, and so wants whatever is there
     */
    Optional<String> follow(String urlPath, boolean hasJustLoaded, LiveSite site) {
        String base = site.basePath();
        Optional<String> output = RequestPath.toFile(urlPath, base).filter(site::hasSourceFor);
        Shown before = hasJustLoaded && output.isPresent() ? null : shownAt(urlPath);
        if (before == null && output.isEmpty()) {
            return Optional.empty();
        }
        // This is the usual edit, and must not cost a look at every page.
        if (before != null && output.isPresent() && isStillThere(before, output.get(), site)) {
            return Optional.empty();
        }
        String earlierOutput = before == null ? output.get() : before.output();
        Map<String, Page> pages = site.pagesInLanguageOf(earlierOutput);
        if (!site.errors().isEmpty()) {
            return Optional.empty();
        }
        if (before != null) {
            Optional<String> now = before.page().isPresent()
                    ? find(before.page().get(), pages)
                    : Optional.of(earlierOutput).filter(site::hasSourceFor);
            if (now.isPresent() && !now.equals(output)) {
                return Optional.of(base + Urls.encodePath(now.get().replaceFirst("(^|/)index\\.html$", "$1")));
            }
        }
        output.ifPresent(path -> remember(urlPath, path, pages));
        return Optional.empty();
    }

    private static boolean isStillThere(Shown before, String output, LiveSite site) {
        Optional<Page> page = site.file(output).flatMap(served -> served.file().page());
        return page.map(Page::path).equals(before.page().map(Traits::source))
                && page.map(Page::kind).equals(before.page().map(Traits::kind));
    }

    private synchronized @Nullable Shown shownAt(String urlPath) {
        return byAddress.get(urlPath);
    }

    private synchronized void remember(String urlPath, String output, Map<String, Page> pages) {
        clock++;
        pages.values().forEach(page -> knownSince.putIfAbsent(page.path(), clock));
        Optional<Traits> traits = Optional.ofNullable(pages.get(output))
                .map(page -> new Traits(page.path(), page.kind(), page.title(), fingerprintOf(page, pages), clock));
        byAddress.put(urlPath, new Shown(output, traits));
    }

    /** The page of the same source, else a new one with the same text, else a new one with the same title. */
    private synchronized Optional<String> find(Traits wanted, Map<String, Page> pages) {
        Predicate<Page> isNew = page -> knownSince.getOrDefault(page.path(), Long.MAX_VALUE) > wanted.time();
        Predicate<Page> hasSameText =
                page -> wanted.fingerprint().isPresent() && wanted.fingerprint().equals(fingerprintOf(page, pages));
        Predicate<Page> hasSameTitle = page -> page.title().equals(wanted.title());
        List<Predicate<Page>> tests = List.of(
                page -> page.path().equals(wanted.source()),
                isNew.and(hasSameTitle).and(hasSameText),
                isNew.and(hasSameText),
                isNew.and(hasSameTitle),
                // The page was moved back, or copied some time before it was deleted.
                hasSameText);
        for (Predicate<Page> test : tests) {
            for (Map.Entry<String, Page> page : pages.entrySet()) {
                if (page.getValue().kind() == wanted.kind() && test.test(page.getValue())) {
                    return Optional.of(page.getKey());
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Integer> fingerprintOf(Page page, Map<String, Page> pages) {
        if (page.kind() == Page.Kind.LISTING) {
            String folder = page.path().substring(0, page.path().lastIndexOf('/') + 1);
            return Optional.of(pages.values().stream()
                    .map(Page::path)
                    .filter(path -> path.startsWith(folder))
                    .map(path -> path.substring(folder.length()))
                    .toList()
                    .hashCode());
        }
        try {
            return page.file().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Arrays.hashCode(Files.readAllBytes(page.file().get())));
        } catch (IOException hasJustGone) {
            return Optional.empty();
        }
    }
}
