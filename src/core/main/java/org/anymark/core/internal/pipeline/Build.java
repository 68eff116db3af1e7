package org.anymark.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.PluginFolder;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.link.LinkCheck;
import org.anymark.core.internal.pipeline.link.LinkedPage;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.pipeline.link.PairedHeaderCheck;
import org.anymark.core.internal.pipeline.parse.Dialects;
import org.anymark.core.internal.pipeline.publish.Publisher;
import org.anymark.core.internal.pipeline.render.PageRenderer;
import org.anymark.core.internal.pipeline.render.ThemeLinks;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Page;
import org.anymark.site.model.Severity;

/**
 * The last stages of one run of the {@link Pipeline}. Pages are published all at once, or by the preview one at a time,
 * and {@link #finish()} ends the run.
 */
public final class Build {
    private final LinkedSite site;
    private final PluginHost host;
    private final ThemeLinks themeLinks;
    private final PageRenderer renderer;
    private final Publisher publisher;
    private final PageWork work;
    private final BuildInputs inputs;
    private final PluginFolder plugins;
    private final Supplier<Dialects> dialects;

    Build(
            LinkedSite site,
            PluginHost host,
            ThemeLinks themeLinks,
            PageRenderer renderer,
            Publisher publisher,
            PageWork work,
            BuildInputs inputs,
            PluginFolder plugins,
            Supplier<Dialects> dialects) {
        this.dialects = dialects;
        this.plugins = plugins;
        this.site = site;
        this.host = host;
        this.themeLinks = themeLinks;
        this.renderer = renderer;
        this.publisher = publisher;
        this.work = work;
        this.inputs = inputs;
    }

    public LinkedSite site() {
        return site;
    }

    /** The jars that must stay open for as long as this build is used. */
    public PluginFolder plugins() {
        return plugins;
    }

    public Publisher publisher() {
        return publisher;
    }

    /** Whether a plugin was promised that it would see the pages in order. */
    public boolean publishesInOrder() {
        return host.publishesInOrder();
    }

    /** Every page, in the order that plugins were promised. */
    public List<Route> pageOrder() {
        List<Route> order = new ArrayList<>(site.navigationIndex().readingOrder());
        Optional<Route> notFound = site.outline().routes().atOutput(RouteMap.NOT_FOUND);
        notFound.filter(route -> route.kind() == Route.Kind.NOT_FOUND).ifPresent(order::add);
        return order;
    }

    /** Runs the whole rest of the build. */
    public void publishAll() {
        publishPages(pageOrder());
        for (Route route : site.outline().routes().all()) {
            if (route.kind() == Route.Kind.ASSET) {
                publisher.publishAsset(route);
            }
        }
        finish();
    }

    /** Publishes pages in parallel. Each route must be published exactly once. */
    public void publishPages(List<Route> routes) {
        List<LinkedPage> pages = routes.stream().map(site::pageOf).toList();
        work.forEach("Writing", pages, index -> {
            LinkedPage page = pages.get(index);
            publisher.publishPage(page, renderer.render(page));
        });
    }

    /** Lets plugins add their last files, and then checks the links. */
    public void finish() {
        publisher.finish();
        LinkCheck check = new LinkCheck(site, publisher::isPublished, publisher::anchorsOfAdded, host.problems());
        List<LinkedPage> pages = pageOrder().stream().map(site::pageOf).toList();
        work.runner().forEach(pages, index -> check.checkPage(pages.get(index)));
        check.checkRest();
        checkTranslations(pages);
        renderer.reportMissingTemplates();
        themeLinks.frameLinks().checkWith(check);
        check.checkAnchors(themeLinks.anchorsToCheck());
        themeLinks.reportUnresolved(publisher::isPublished);
        inputs.buildFinished();
    }

    private void checkTranslations(List<LinkedPage> pages) {
        LanguageSettings languages = site.settings().about().languages();
        if (languages.isTranslation()) {
            pages.forEach(new PairedHeaderCheck(site, dialects.get(), host.problems())::checkPage);
        } else if (languages.hasTranslations() && publisher.isCheck()) {
            site.staleTranslations().reportTo(host.problems());
        }
    }

    /**
     * The warnings about one written page, without waiting for the rest of the build.
     *
     * @param isExpected says which files plugins are likely still to add
     */
    public List<Diagnostic> warningsOf(Route route, Predicate<String> isExpected) {
        LinkedPage page = site.pageOf(route);
        Problems found = new Problems();
        found.judgeBy(site.settings().checks().levels());
        page.parsingProblems().ifPresent(found::addAll);
        new LinkCheck(site, isExpected.or(publisher::isPublished), publisher::anchorsOfAdded, found).checkPage(page);
        Set<Diagnostic> all = new TreeSet<>(found.sorted());
        all.addAll(host.problems().in(site.outline().routes().locationOf(route)));
        return all.stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.WARNING)
                .toList();
    }

    /** The published pages that somebody wrote. */
    public int pageCount() {
        return (int) publisher.publishedPages().stream()
                .filter(page -> page.kind() == Page.Kind.CONTENT || page.kind() == Page.Kind.GENERATED)
                .count();
    }
}
