package org.anymark.core.internal.pipeline.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.discover.RouteMapBuilder;
import org.anymark.core.internal.pipeline.discover.Sources;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;

/** The part of an outline that no title has a say in: each file's address, the redirects and the folders' order. */
final class SiteStructure {
    private final Sources sources;
    private final List<PageSummary> summaries;
    private final Problems problems = new Problems();
    private final List<Setting> anchorsToCheck = new ArrayList<>();
    private final RedirectRequests moved;
    private final Optional<RedirectRequests> movedInOriginal;
    private final RouteMap routes;
    private final Redirects redirects;
    private final FolderTree folders;
    private final Lazy<Set<String>> drafts = new Lazy<>(this::findDrafts);

    /** @param original for a translation, the structure of the site that it translates */
    SiteStructure(Settings settings, Sources sources, List<PageSummary> summaries, Optional<SiteStructure> original) {
        this.sources = sources;
        this.summaries = summaries;
        BitSet leftOut = new BitSet();
        Set<Path> patternsFiles = new HashSet<>();
        Map<Integer, String> addresses = new TreeMap<>();
        for (int i = 0; i < summaries.size(); i++) {
            leftOut.set(i, summaries.get(i).isLeftOut());
            Optional<String> address = summaries.get(i).address();
            if (address.isPresent()) {
                addresses.put(i, address.get());
            }
            Optional<Setting> dialect = summaries.get(i).frontMatter().dialect();
            dialect.flatMap(named -> FileNames.tryResolve(settings.folder(), named.path()))
                    .ifPresent(patternsFiles::add);
        }
        movedInOriginal = original.map(structure -> structure.moved);
        moved = new RedirectRequests(settings, sources, summaries, movedInOriginal, problems);
        routes = new RouteMapBuilder(settings, sources, problems)
                .build(leftOut, addresses, patternsFiles, moved.files());
        redirects = new Redirects(moved, settings, routes, problems, anchorsToCheck);
        original.ifPresent(
                translated -> redirects.reportTranslationsLeftBehind(translated.redirects, translated.routes, routes));
        folders = new FolderTree(settings, routes, summaries);
    }

    /** Whether these files and pages would give this very structure. */
    boolean holdsFor(Sources otherSources, List<PageSummary> otherSummaries, Optional<SiteStructure> original) {
        if (!sources.equals(otherSources) || !movedInOriginal.equals(original.map(structure -> structure.moved))) {
            return false;
        }
        for (int i = 0; i < summaries.size(); i++) {
            if (!summaries.get(i).hasSamePlaceAs(otherSummaries.get(i))) {
                return false;
            }
        }
        return true;
    }

    RouteMap routes() {
        return routes;
    }

    Redirects redirects() {
        return redirects;
    }

    FolderTree folders() {
        return folders;
    }

    Problems problems() {
        return problems;
    }

    List<Setting> anchorsToCheck() {
        return anchorsToCheck;
    }

    /** Whether the path, in any of its spellings, names a draft that this build leaves out. */
    boolean isDraft(String path) {
        boolean hasExtension = SitePaths.isPage(path) || path.endsWith(".html");
        return drafts.get().contains(hasExtension ? SitePaths.withoutExtension(path) : path);
    }

    private Set<String> findDrafts() {
        Set<String> stems = new HashSet<>();
        for (int i = 0; i < summaries.size(); i++) {
            if (summaries.get(i).isLeftOut()) {
                // Its folders count too. They are asked about only if they have no other page.
                String path = SitePaths.withoutExtension(sources.pages().get(i).path());
                while (!path.isEmpty() && stems.add(path)) {
                    path = SitePaths.folder(path);
                }
            }
        }
        return stems;
    }
}
