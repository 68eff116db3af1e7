package org.anymark.importers.internal.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.ParseEvent;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.FileNames;

/**
 * Reports equal warnings of all pages as one, at the first place and with the number of the others. They are attached to
 * their pages until then, since the preview parses only the pages that have changed.
 */
public final class RepeatedWarnings {
    private static final String SEPARATOR = "\0";
    private static final int FIELDS = 5;

    private final String attachment;

    public RepeatedWarnings(String plugin) {
        this.attachment = plugin + ".warnings";
    }

    /** Call it once for a page. */
    public void keep(List<Diagnostic> warnings, ParseEvent event) {
        List<String> fields = new ArrayList<>();
        for (Diagnostic warning : warnings) {
            fields.add(FileNames.relative(event.site().folder(), warning.file()));
            fields.add(Integer.toString(warning.line()));
            fields.add(Integer.toString(warning.column()));
            fields.add(warning.code());
            fields.add(warning.message().replace(SEPARATOR, ""));
        }
        if (!fields.isEmpty()) {
            event.attach(attachment, String.join(SEPARATOR, fields));
        }
    }

    public void report(NavigationBuilt event) {
        Site site = event.site();
        List<Page> pages = new ArrayList<>(site.pages());
        site.page("404.html").ifPresent(pages::add);
        Map<String, SortedSet<Diagnostic>> byMessage = new HashMap<>();
        for (Page page : pages) {
            for (Diagnostic warning : keptWith(page, site.folder())) {
                byMessage
                        .computeIfAbsent(warning.message(), _ -> new TreeSet<>())
                        .add(warning);
            }
        }
        byMessage.values().forEach(equal -> event.report(counted(equal.first(), equal.size() - 1)));
    }

    private List<Diagnostic> keptWith(Page page, Path folder) {
        String[] fields = page.attachment(attachment).orElse("").split(SEPARATOR, -1);
        List<Diagnostic> warnings = new ArrayList<>();
        for (int i = 0; i + FIELDS <= fields.length; i += FIELDS) {
            Path file = FileNames.resolve(folder, fields[i]).normalize();
            Location place = new Location(file, Integer.parseInt(fields[i + 1]), Integer.parseInt(fields[i + 2]));
            warnings.add(place.warning(fields[i + 3], fields[i + 4]));
        }
        return warnings;
    }

    private static Diagnostic counted(Diagnostic first, int others) {
        if (others == 0) {
            return first;
        }
        String count = " (here and in " + others + (others == 1 ? " more place)" : " more places)");
        return new Location(first.file(), first.line(), first.column()).warning(first.code(), first.message() + count);
    }
}
