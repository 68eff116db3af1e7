package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.epa.EventDispatcher;
import org.anymark.jvm.internal.api.ApiIndex;
import org.anymark.jvm.internal.api.ProjectCode;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.jspecify.annotations.Nullable;

/**
 * Checks the examples that pages mark. Each page keeps its examples when it is parsed, and all are compiled and run when
 * the build finishes, which in the preview is after the page has been served. Only in a site with an API must Java be
 * compiled earlier, to link its names.
 */
@PluginInfo(name = "examples", onByDefault = false, settingsKeys = "examples")
public final class Examples implements PagePlugin {
    static final String CODE = "example";
    private static final String ATTACHMENT = "examples";

    private @Nullable ExampleSettings settings;
    private @Nullable ExampleCheck check;
    private Optional<ApiIndex> api = Optional.empty();
    private List<Series> inComments = List.of();
    private @Nullable ExampleLinks links;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> start(event, events));
        events.registerForEvent(PagesDiscovered.class, _ -> {
            api = ProjectCode.askFor(events).index();
            inComments = CommentExamples.askFor(events);
        });
        events.registerForEvent(AfterParsePage.class, Examples::collect);
        events.registerForEvent(BeforeRenderPage.class, this::link);
        events.registerForEvent(ExampleUses.class, this::listUses);
        events.registerForEvent(BuildFinished.class, this::finish);
        events.registerForEvent(
                ProjectCode.class,
                code -> code.setClassPath(requireNonNull(settings).classPath().expanded()));
    }

    private void start(BuildStarted event, EventDispatcher events) {
        settings = ExampleSettings.read(event.options(), event.site().isSafe());
        // The cache drops what a build has not asked for, and a preview's build may be outdated before it finishes.
        check = new ExampleCheck(settings, event.cached(ExampleCheck.Kept.class, ExampleCheck.Kept::new), events);
    }

    private static void collect(AfterParsePage event) {
        List<Fence> fences = List.copyOf(MarkedFences.in(event, event::report).values());
        if (!fences.isEmpty()) {
            event.attach(ATTACHMENT, Fence.encode(fences));
        }
    }

    private void link(BeforeRenderPage event) {
        if (event.page().attachment(ATTACHMENT).isPresent()) {
            linksOf(event.site()).ifPresent(found -> found.addTo(event, seriesOn(List.of(event.page()), event.site())));
        }
    }

    private void listUses(ExampleUses question) {
        Site site = question.site();
        for (Page page : site.pages()) {
            if (page.kind() == Page.Kind.CONTENT && page.attachment(ATTACHMENT).isPresent()) {
                linksOf(site)
                        .ifPresent(found -> question.uses().addAll(found.usesOn(page, seriesOn(List.of(page), site))));
            }
        }
    }

    private synchronized Optional<ExampleLinks> linksOf(Site site) {
        if (links == null && api.isPresent() && !site.isSafe() && JavaRuntime.hasCompiler()) {
            links = new ExampleLinks(api.get(), requireNonNull(check).compileJava(withComments(site.pages(), site)));
        }
        return Optional.ofNullable(links);
    }

    private List<Series> withComments(List<Page> pages, Site site) {
        List<Series> all = seriesOn(pages, site);
        all.addAll(inComments);
        return all;
    }

    private static List<Series> seriesOn(List<Page> pages, Site site) {
        List<Series> all = new ArrayList<>();
        for (Page page : pages) {
            page.attachment(ATTACHMENT).ifPresent(text -> all.addAll(Series.allOf(Fence.decode(text, site.folder()))));
        }
        return all;
    }

    private void finish(BuildFinished event) {
        ExampleSettings settings = requireNonNull(this.settings);
        List<Series> all = withComments(event.publishedPages(), event.site());
        if (all.isEmpty()) {
            return;
        }
        if (event.site().isSafe()) {
            event.note("--safe: the examples were neither compiled nor run");
            return;
        }
        if (!JavaRuntime.hasCompiler()) {
            event.report(settings.location()
                    .warning(CODE, "the examples were not compiled, since this Java is a bare runtime; use a JDK"));
            return;
        }
        settings.classPath().watched().forEach(event::dependOn);
        settings.runtime().watched().forEach(event::dependOn);
        settings.sources().forEach(event::dependOn);
        settings.kotlin().watched().forEach(event::dependOn);
        requireNonNull(check)
                .report(all, new ExampleWarnings(settings, event.site().folder(), event::report));
    }
}
