package org.anymark.plugins.internal.deadlinks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.model.Location;

/** Finds web addresses in a text that is not markup, such as the settings or a page's front matter. */
final class WrittenAddresses {
    private static final Pattern ADDRESS = Pattern.compile("(?i)https?://[^\\s\"<>]+");
    private static final String CLOSERS = ",')]}";

    private WrittenAddresses() {}

    /** The first place of each. Punctuation at an address's end may or may not belong to it, so it is there both ways. */
    static Map<String, Location> in(String text, Path file) {
        Map<String, Location> places = new HashMap<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            for (Matcher found = ADDRESS.matcher(line); found.find(); ) {
                Location place = new Location(file, number, found.start() + 1);
                int end = found.end();
                places.putIfAbsent(found.group(), place);
                while (CLOSERS.indexOf(line.charAt(end - 1)) >= 0 && found.end() - end < CLOSERS.length()) {
                    end--;
                    places.putIfAbsent(line.substring(found.start(), end), place);
                }
            }
        }
        return places;
    }
}
