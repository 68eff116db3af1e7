package org.anymark.importers.internal.wiki;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;
import org.anymark.site.model.Source;
import org.anymark.site.support.SitePaths;

/** Reads the pages as a GitHub wiki does: a page goes by its file's name, and two files give the sidebar and the footer. */
@PluginInfo(name = "wiki", onByDefault = false)
public final class Wiki implements PagePlugin {
    private static final Pattern FRAME = Pattern.compile("(?i)_(sidebar|footer)\\.\\w++");

    private List<String> addresses = List.of();
    private WikiLinks links = new WikiLinks(List.of(), List.of());
    private Optional<Path> sidebar = Optional.empty();
    private Optional<Path> footer = Optional.empty();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> readOptions(event.options()));
        events.registerForEvent(PagesDiscovered.class, this::findPages);
        events.registerForEvent(BeforeParsePage.class, this::prepare);
        events.registerForEvent(
                NavigationBuilt.class,
                event -> sidebar.ifPresent(
                        file -> event.setNavigation(new WikiSidebar(file, links, event).navigation())));
    }

    private void readOptions(Options options) {
        options.allowOnly("address");
        addresses = options.list("address").stream()
                .map(address -> address.replaceFirst("/$", ""))
                .toList();
        if (!addresses.stream().allMatch(address -> address.matches("https://[^/]++/[^/]++/[^/]++/wiki"))) {
            throw options.locationOf("address")
                    .failure("wrong-value", "'address' must have the form https://github.com/acme/kettle/wiki");
        }
    }

    private void findPages(PagesDiscovered event) {
        sidebar = fileAt("_Sidebar", event);
        footer = fileAt("_Footer", event);
        event.removePages(page -> FRAME.matcher(SitePaths.name(page.path())).matches());
        List<String> paths = event.pages().stream().map(Source::path).toList();
        links = new WikiLinks(paths, addresses);
        event.dependOnFact("pages", List.of(paths, footer));
    }

    private static Optional<Path> fileAt(String name, PagesDiscovered event) {
        return event.pages().stream()
                .filter(page -> SitePaths.withoutExtension(page.path()).equalsIgnoreCase(name))
                .findFirst()
                .flatMap(Source::file);
    }

    private void prepare(BeforeParsePage event) {
        String name = SitePaths.withoutExtension(SitePaths.name(event.page().path()));
        if (!SitePaths.folder(event.page().path()).isEmpty()) {
            event.setAddress(name);
        }
        if (!event.frontMatter().containsKey("title")) {
            event.setFrontMatter("title", name.replace('-', ' '));
        }
        Location start = event.locate(0);
        SourcedText.Builder page = SourcedText.builder(start).append(event.markup());
        footer.flatMap(file -> event.readInclude(file, start))
                .ifPresent(text -> page.append("\n\n<div data-search-exclude><hr>\n\n", start)
                        .append(text)
                        .append("\n\n</div>", start));
        event.setMarkup(links.rewrite(
                page.build(), event.engine(), SitePaths.folder(event.page().path())));
    }
}
