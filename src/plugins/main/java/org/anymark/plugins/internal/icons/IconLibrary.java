package org.anymark.plugins.internal.icons;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;

/** All the icons that one build knows. A site's own replace the shipped ones. It is safe from many threads. */
final class IconLibrary {
    /** The code of the warnings about icons. */
    static final String UNKNOWN = "unknown-icon";

    private final ShippedIcons shipped = new ShippedIcons();
    private final OwnIcons own;
    private final Lazy<Nearest> ownNames;
    private final Map<String, Optional<Icon>> found = new ConcurrentHashMap<>();

    IconLibrary(OwnIcons own) {
        this.own = own;
        this.ownNames = new Lazy<>(() -> new Nearest(own.names()));
    }

    Optional<Icon> find(String name) {
        return found.computeIfAbsent(name, wanted -> own.find(wanted).or(() -> shipped.find(wanted)));
    }

    /** The message for a name that {@link #find} does not know. */
    String describeUnknown(String name) {
        Optional<String> meant = shipped.nearest(name).or(() -> ownNames.get().to(name));
        return "there is no icon '" + name + "'"
                + meant.map(Nearest::didYouMean).orElse("");
    }

    Diagnostic unknown(String name, Location writtenAt) {
        return writtenAt.warning(UNKNOWN, describeUnknown(name));
    }
}
