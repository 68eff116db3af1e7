package org.anymark.plugins.internal.components;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.engine.Position;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.support.Tags;

/** Where each use of a component was written. It is noted while the page is parsed, and attached to it as lines of text. */
final class UsePlaces {
    private static final String ATTACHMENT = "components.places";

    private final Map<String, Location> byKey = new HashMap<>();
    private final Location first;

    private UsePlaces(String attached) {
        List<String> lines = attached.lines().toList();
        for (String line : lines) {
            String[] fields = line.split(" ", -1);
            Path file = Path.of(URI.create(fields[3]));
            byKey.put(fields[0], new Location(file, Integer.parseInt(fields[1]), Integer.parseInt(fields[2])));
        }
        first = byKey.values().stream()
                .min(Comparator.comparingInt(Location::line))
                .orElseThrow();
    }

    static void attachTo(AfterParsePage event) {
        // Every page is searched, which is quickest from a rare character on.
        if (!event.renderedHtml().contains("-component")) {
            return;
        }
        StringBuilder lines = new StringBuilder();
        for (Tags tag = new Tags(event.renderedHtml()); tag.next(); ) {
            if (tag.find(ComponentUses.MARK) >= 0
                    && tag.value(ComponentUses.KEY).matches("\\d+")) {
                Position position = event.positionAt(tag.start());
                Location place = event.locate(position.line(), position.column());
                lines.append(tag.value(ComponentUses.KEY) + " " + place.line() + " " + place.column() + " "
                        + place.file().toUri() + "\n");
            }
        }
        if (!lines.isEmpty()) {
            event.attach(ATTACHMENT, lines.toString());
        }
    }

    /** Empty if the page uses no component. */
    static Optional<UsePlaces> of(Page page) {
        return page.attachment(ATTACHMENT).map(UsePlaces::new);
    }

    /** A use that a plugin has copied in from elsewhere gets the place of the page's first. */
    Location find(String key) {
        return byKey.getOrDefault(key, first);
    }
}
