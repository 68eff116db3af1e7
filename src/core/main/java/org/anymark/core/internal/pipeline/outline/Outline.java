package org.anymark.core.internal.pipeline.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.discover.Sources;
import org.anymark.site.model.NavItem;

/** The routes, titles, navigation and redirects of a site. */
public final class Outline {
    private final SiteStructure structure;
    private final List<PageSummary> summaries;
    private final Titles titles;
    private final Navigation navigation;
    private final List<Setting> anchorsToCheck;
    private final Map<String, Problems> missingEntries = new HashMap<>();

    /** @param sameShape a navigation that was made from the same structure */
    private Outline(
            Settings settings, SiteStructure structure, List<PageSummary> summaries, Optional<Navigation> sameShape) {
        this.structure = structure;
        this.summaries = summaries;

        anchorsToCheck = new ArrayList<>(structure.anchorsToCheck());
        titles = new Titles(settings, structure.routes(), summaries);
        List<NavItem> items = settings.navigation()
                .entries()
                .map(new ConfiguredNavigation(settings, structure, titles, missingEntries, anchorsToCheck)::items)
                .orElseGet(() -> structure.folders().topLevel(titles));
        navigation = sameShape
                .map(earlier -> earlier.retitled(items))
                .orElseGet(() -> new Navigation(items, structure.routes()));
    }

    /** @param original for a translation, the outline of the site that it translates */
    public static Outline of(
            Settings settings, Sources sources, List<PageSummary> summaries, Optional<Outline> original) {
        SiteStructure structure =
                new SiteStructure(settings, sources, summaries, original.map(outline -> outline.structure));
        return new Outline(settings, structure, summaries, Optional.empty());
    }

    /** Whether those pages would get this outline's addresses and order, so that only titles may differ. */
    public boolean hasStructureOf(Sources sources, List<PageSummary> others, Optional<Outline> original) {
        return structure.holdsFor(sources, others, original.map(outline -> outline.structure));
    }

    /** The outline of pages that {@linkplain #hasStructureOf have this one's structure}. */
    public Outline retitled(Settings settings, List<PageSummary> others) {
        return new Outline(settings, structure, others, Optional.of(navigation));
    }

    public List<PageSummary> summaries() {
        return summaries;
    }

    public RouteMap routes() {
        return structure.routes();
    }

    public String siteTitle() {
        return titles.ofSite();
    }

    public String titleOf(Route route) {
        return titles.of(routes().original(route));
    }

    /** Empty for a generated page. */
    public Optional<PageSummary> summaryOf(Route route) {
        return route.isWrittenPage() ? Optional.of(summaries.get(route.index())) : Optional.empty();
    }

    /** What a folder's listing shows. */
    public List<NavItem> entriesOf(String folder) {
        return structure.folders().childrenOf(folder, titles);
    }

    public Redirects redirects() {
        return structure.redirects();
    }

    /** The navigation before any plugin changed it. */
    public Navigation navigation() {
        return navigation;
    }

    /** Links with a fragment from the settings, as paths from the content folder. */
    public List<Setting> anchorsToCheck() {
        return Collections.unmodifiableList(anchorsToCheck);
    }

    /** @param isAdded tells the files that plugins have added, which the navigation may lead to */
    public Problems problems(Predicate<String> isAdded) {
        Problems problems = new Problems();
        problems.addAll(structure.problems());
        missingEntries.forEach((path, found) -> {
            if (!isAdded.test(path) && !isAdded.test(RouteMap.indexOf(path))) {
                problems.addAll(found);
            }
        });
        return problems;
    }

    /** Whether the path, in any of its spellings, names a draft that this build leaves out. */
    public boolean isDraft(String path) {
        return structure.isDraft(path);
    }
}
