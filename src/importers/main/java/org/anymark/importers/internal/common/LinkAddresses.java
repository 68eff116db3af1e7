package org.anymark.importers.internal.common;

import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.anymark.engine.AnyMark;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;

/** Changes the addresses in a page's links, images, link definitions and HTML attributes. */
public final class LinkAddresses {
    private static final String BEFORE = "(?m)(]\\(<?|^ {0,3}\\[(?!\\^)[^\\]\\n]++]: *+<?|\\b(?:href|src)=[\"'])";

    /** The sign before an address says where it ends. A bare one may hold pairs of parentheses. */
    private static final String ADDRESS =
            "((?<=<)[^<>\\n]++|(?<=\")[^\"\\n]++|(?<=')[^'\\n]++|(?:[^\\s()<\"]++|\\([^\\s()]*+\\))++)";

    private static final Pattern LINK = Pattern.compile(BEFORE + ADDRESS);

    private LinkAddresses() {}

    /** @param change is given each address as it was typed, and where */
    public static SourcedText replace(SourcedText markup, AnyMark engine, BiFunction<String, Location, String> change) {
        return SourcedTexts.replaceOutsideCode(markup, engine, LINK, link -> {
            Location place = markup.locate(link.start(2));
            return SourcedText.builder(place)
                    .append(markup.slice(link.start(), link.start(2)))
                    .append(change.apply(link.group(2), place), place)
                    .build();
        });
    }
}
