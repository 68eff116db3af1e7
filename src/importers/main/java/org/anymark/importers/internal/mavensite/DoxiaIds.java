package org.anymark.importers.internal.mavensite;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.engine.HeaderIdRule;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.model.Source;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Tags;
import org.anymark.site.support.Urls;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Gives headers, anchors and the fragments of links the spelling that they have in Doxia's pages. */
final class DoxiaIds {
    private static final HeaderIdRule RULE = HeaderIdRule.doxia();

    /** The id of a header that has one of the signs which Doxia sets as a printer would, or any anchor. */
    private static final Pattern CONCERNED =
            Pattern.compile("<h[1-6] id=\"[^\"]*?(?:\\.2[27]|\\.3C|--|\\._?\\.)|<a (?:id|name)=");

    private static final Pattern DOUBLE_QUOTES = quoted('"');
    private static final Pattern SINGLE_QUOTES = quoted('\'');

    /** Code keeps these signs, so they are hidden as characters of private use while the rest is changed. */
    private static final String SIGNS = "\"'-.<>";

    private static final char FIRST_HIDDEN = '\ue000';

    private DoxiaIds() {}

    /** Only a pair of quotes is curled, so an apostrophe stays straight. */
    private static Pattern quoted(char quote) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])" + quote + "(\\S.{0,300}?)(?<=\\S)" + quote + "(?![\\p{L}\\p{N}])");
    }

    static void correct(AfterParsePage event) {
        if (!CONCERNED.matcher(event.renderedHtml()).find()) {
            return;
        }
        Document content = event.document();
        Set<String> taken = new HashSet<>(content.select("[id]").eachAttr("id"));
        Map<String, String> typedById = typedHeaders(event);
        for (Element header : content.select("h1, h2, h3, h4, h5, h6")) {
            String plain = RULE.slug(header.wholeText());
            String printed = RULE.slug(printedText(header, typedById.getOrDefault(header.id(), "")));
            if (header.id().startsWith(plain) && !printed.equals(plain)) {
                header.id(RULE.unique(printed, taken::contains));
                taken.add(header.id());
            }
        }
        for (String attribute : List.of("id", "name")) {
            for (Element anchor : content.select("a[" + attribute + "]:not([href])")) {
                anchor.attr(attribute, encoded(anchor.attr(attribute)));
            }
        }
        // Pages that were converted from APT repeat a header's id in an anchor in or beside it. Readers need only one.
        for (Element header : content.select("h1, h2, h3, h4, h5, h6")) {
            Stream.of(header, header.previousElementSibling(), header.nextElementSibling())
                    .filter(Objects::nonNull)
                    .flatMap(near -> near.select("a[id]").stream())
                    .filter(anchor -> anchor.id().equals(header.id()))
                    .forEach(anchor -> anchor.removeAttr("id"));
        }
    }

    /** The line of each header, without the signs that a backslash keeps as they are. */
    private static Map<String, String> typedHeaders(AfterParsePage event) {
        List<String> lines = event.text().lines().toList();
        Map<String, String> typedById = new HashMap<>();
        for (Tags tag = new Tags(event.renderedHtml()); tag.next(); ) {
            if (tag.headerLevel() > 0 && !tag.isEndTag()) {
                int line = Math.clamp(event.positionAt(tag.start()).line(), 1, lines.size());
                typedById.put(tag.value("id"), lines.get(line - 1).replaceAll("\\\\.|<a [^<>]*+>", ""));
            }
        }
        return typedById;
    }

    /** @param typed the header's line; a sign that it lacks was written as an entity or with a backslash, and stays */
    private static String printedText(Element header, String typed) {
        StringBuilder text = new StringBuilder();
        header.nodeStream(TextNode.class).forEach(node -> {
            boolean isCode = requireNonNull(node.parentElement()).closest("code") != null;
            for (char c : node.getWholeText().toCharArray()) {
                boolean stays = SIGNS.indexOf(c) >= 0 && (isCode || typed.indexOf(c) < 0);
                text.append(stays ? (char) (FIRST_HIDDEN + SIGNS.indexOf(c)) : c);
            }
        });
        String printed = text.toString()
                .replace("---", "—")
                .replace("--", "–")
                .replace("...", "…")
                .replace(". . .", "…")
                .replaceAll("<<(.{1,300}?)>>", "«$1»");
        printed = DOUBLE_QUOTES.matcher(printed).replaceAll("“$1”");
        printed = SINGLE_QUOTES.matcher(printed).replaceAll("‘$1’");
        for (int i = 0; i < SIGNS.length(); i++) {
            printed = printed.replace((char) (FIRST_HIDDEN + i), SIGNS.charAt(i));
        }
        return printed;
    }

    /**
     * Spells the fragment of a link to a page as an id, so that {@code #Why?} finds its header.
     *
     * @param pages the paths of the written pages, without their extensions
     */
    static String inLink(String address, Source from, Set<String> pages) {
        String path = Urls.withoutFragment(address);
        String target = SitePaths.withoutExtension(SitePaths.resolve(SitePaths.folder(from.path()), Urls.decode(path)));
        if (path.equals(address) || !(path.isEmpty() || pages.contains(target))) {
            return address;
        }
        String fragment = Urls.decode(address.substring(path.length() + 1));
        String id = encoded(fragment);
        return id.equals(fragment) ? address : path + "#" + id;
    }

    /** A name that is spelled as GitHub would spell it stays, since the link check finds the header by that too. */
    private static String encoded(String name) {
        return name.equals(HeaderIdRule.github().slug(name)) ? name : RULE.slug(name);
    }
}
