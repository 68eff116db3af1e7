package org.anymark.importers.internal.common;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;

/** Changes the addresses in a page's links, images, link definitions and HTML attributes. */
public final class LinkAddresses {
    private static final String BEFORE = "(]\\(<?|^ {0,3}\\[(?!\\^)[^\\]]++]: *+<?|\\b(?:href|src)=[\"'])";

    /** The sign before an address says where it ends. A bare one may hold pairs of parentheses. */
    private static final String ADDRESS =
            "((?<=<)[^<>]++|(?<=\")[^\"]++|(?<=')[^']++|(?:[^\\s()<\"]++|\\([^\\s()]*+\\))++)";

    private static final Pattern LINK = SourcedTexts.inProse(BEFORE + ADDRESS);

    private LinkAddresses() {}

    /** @param change is given each address as it was typed, and where */
    public static SourcedText replace(SourcedText markup, BiFunction<String, Location, String> change) {
        List<SourcedText> lines = SourcedTexts.outsideFences(markup.lines(), line -> replaceInLine(line, change));
        return SourcedTexts.join(lines, "\n", markup.locate(0));
    }

    private static SourcedText replaceInLine(SourcedText line, BiFunction<String, Location, String> change) {
        return SourcedTexts.replace(line, LINK, link -> {
            if (link.group(3) == null) {
                return line.slice(link.start(), link.end());
            }
            Location place = line.locate(link.start(3));
            return SourcedText.builder(place)
                    .append(line.slice(link.start(), link.start(3)))
                    .append(change.apply(link.group(3), place), place)
                    .build();
        });
    }
}
