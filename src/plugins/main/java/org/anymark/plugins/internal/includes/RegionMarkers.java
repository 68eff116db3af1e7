package org.anymark.plugins.internal.includes;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which mdBook and pymdownx mark a region of a file. {@link JavaRegions} has those of Java projects. */
enum RegionMarkers {
    ANCHOR("region", "ANCHOR_END: %s", "ANCHOR(?<end>_END)?:\\s*+(?<name>[\\p{L}\\p{N}_-]++)"),

    /** A semicolon in front makes one text. */
    SCISSORS(
            "section",
            "--8<-- [end:%s]",
            "(?i)(?<![-;])-++8<-++[ \\t]++\\[[ \\t]*+(?:start|(?<end>end))[ \\t]*+:[ \\t]*+(?<name>[\\w-]++)[ \\t]*+]");

    record Marker(String name, boolean isEnd) {}

    /** What the tool calls a region. */
    final String noun;

    private final String endMarker;
    private final Pattern pattern;

    RegionMarkers(String noun, String endMarker, String regex) {
        this.noun = noun;
        this.endMarker = endMarker;
        this.pattern = Pattern.compile(regex);
    }

    Optional<Marker> in(String line) {
        Matcher marker = pattern.matcher(line);
        if (!marker.find()) {
            return Optional.empty();
        }
        return Optional.of(new Marker(marker.group("name"), marker.group("end") != null));
    }

    String endOf(String name) {
        return endMarker.formatted(name);
    }
}
