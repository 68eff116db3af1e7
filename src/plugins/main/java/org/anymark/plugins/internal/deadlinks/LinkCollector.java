package org.anymark.plugins.internal.deadlinks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.engine.Position;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.AfterPublishPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.model.Location;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Tags;
import org.anymark.site.support.TextFiles;

/** Gathers the links to other sites, each with the places where it is written. One instance hears of all languages. */
public final class LinkCollector implements PagePlugin {
    private static final String ATTACHMENT = "web-addresses";
    /** No link or path holds this character. */
    private static final String SEPARATOR = "\0";

    private static final int FIELDS = 4;

    private final Map<String, Set<Location>> placesByLink = new ConcurrentHashMap<>();
    private volatile Map<String, Location> inSettings = Map.of();
    private volatile Location settingsStart = Location.startOf(Path.of(""));

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(AfterParsePage.class, LinkCollector::attachPlaces);
        events.registerForEvent(AfterPublishPage.class, this::readPage);
        events.registerForEvent(BuildFinished.class, this::readSettings);
    }

    /** Forgets the last run. */
    public void start(Path settingsFile) {
        placesByLink.clear();
        settingsStart = Location.startOf(settingsFile);
        inSettings = Files.isRegularFile(settingsFile)
                ? WrittenAddresses.in(TextFiles.read(settingsFile, reportedBefore -> {}), settingsFile)
                : Map.of();
    }

    /** The links as they stand in the pages. */
    Map<String, Set<Location>> placesByLink() {
        return new TreeMap<>(placesByLink);
    }

    /** Only the parser knows the lines, and only the finished page says which links are published. */
    private static void attachPlaces(AfterParsePage event) {
        StringJoiner fields = new StringJoiner(SEPARATOR);
        for (Tags tag = new Tags(event.renderedHtml()); tag.next(); ) {
            for (String link : TagLinks.of(tag)) {
                Position position = event.positionAt(tag.start());
                Location place = event.locate(position.line(), position.column());
                fields.add(link.replace(SEPARATOR, ""))
                        .add(FileNames.text(place.file()))
                        .add("" + place.line())
                        .add("" + place.column());
            }
        }
        event.attach(ATTACHMENT, fields.toString());
    }

    private static Map<String, List<Location>> attachedPlaces(Page page, Path site) {
        Map<String, List<Location>> places = new HashMap<>();
        String[] fields = page.attachment(ATTACHMENT).orElse("").split(SEPARATOR, -1);
        for (int at = 0; at + FIELDS <= fields.length; at += FIELDS) {
            Location place = new Location(
                    FileNames.resolve(site, fields[at + 1]),
                    Integer.parseInt(fields[at + 2]),
                    Integer.parseInt(fields[at + 3]));
            places.computeIfAbsent(fields[at], link -> new ArrayList<>()).add(place);
        }
        return places;
    }

    /** Of the theme's links only those count that the settings name. The others, such as each page's edit link, are made. */
    private void readPage(AfterPublishPage event) {
        Map<String, List<Location>> inMarkup =
                attachedPlaces(event.page(), event.site().folder());
        Set<String> inArticle = new HashSet<>();
        Set<String> all = new HashSet<>();
        int articles = 0;
        for (Tags tag = new Tags(event.html()); tag.next(); ) {
            if (tag.is("article")) {
                articles += tag.isEndTag() ? -1 : 1;
            }
            List<String> links = TagLinks.of(tag);
            all.addAll(links);
            if (articles > 0) {
                inArticle.addAll(links);
            }
        }
        Optional<Path> file = event.page().file();
        Lazy<Map<String, Location>> inFile =
                new Lazy<>(() -> file.map(source -> WrittenAddresses.in(event.readText(source), source))
                        .orElse(Map.of()));
        for (String link : all) {
            if (inMarkup.containsKey(link)) {
                inMarkup.get(link).forEach(place -> add(link, place));
            } else if (inSettings.containsKey(link)) {
                addFromSettings(link);
            } else if (inArticle.contains(link)) {
                add(
                        link,
                        inFile.get()
                                .getOrDefault(
                                        link,
                                        file.map(source -> Location.startOf(source))
                                                .orElse(settingsStart)));
            }
        }
    }

    private void readSettings(BuildFinished event) {
        readNavigation(event.site().navigation());
        event.site().redirects().forEach(redirect -> addFromSettings(redirect.target()));
        event.site().anchorRedirects().forEach(redirect -> addFromSettings(redirect.target()));
    }

    private void readNavigation(List<NavItem> items) {
        for (NavItem item : items) {
            addFromSettings(item.url());
            readNavigation(item.children());
        }
    }

    private void addFromSettings(String link) {
        if (WebAddress.isOne(link)) {
            add(link, inSettings.getOrDefault(link, settingsStart));
        }
    }

    private void add(String link, Location place) {
        placesByLink.computeIfAbsent(link, _ -> ConcurrentHashMap.newKeySet()).add(place);
    }
}
