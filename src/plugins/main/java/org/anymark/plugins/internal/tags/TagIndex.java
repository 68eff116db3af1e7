package org.anymark.plugins.internal.tags;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** The pages under each tag. Tags that differ only in letter case are one, spelt as on the first page that has it. */
final class TagIndex {
    private final SortedMap<String, List<String>> pathsByTag = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    TagIndex(Map<String, Map<String, Object>> frontMatterByPath) {
        frontMatterByPath.forEach((path, frontMatter) -> {
            for (String tag : tagsIn(frontMatter)) {
                pathsByTag.computeIfAbsent(tag, any -> new ArrayList<>()).add(path);
            }
        });
    }

    /** The front matter's {@code tags}: a list, or a text with commas. */
    static List<String> tagsIn(Map<String, Object> frontMatter) {
        Object written = frontMatter.get("tags");
        if (written == null) {
            return List.of();
        }
        List<?> items = written instanceof String text ? List.of(text.split(",", -1)) : asList(written);
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> tags = new ArrayList<>();
        for (Object item : items) {
            String tag = item.toString().replaceAll("[\\s\\h]+", " ").strip();
            if (isSingleValue(item) && !tag.isEmpty() && seen.add(tag)) {
                tags.add(tag);
            }
        }
        return List.copyOf(tags);
    }

    /** Whether the front matter's {@code tags} holds something that {@link #tagsIn} leaves out. */
    static boolean hasUnreadableTag(Map<String, Object> frontMatter) {
        return !asList(frontMatter.getOrDefault("tags", "")).stream().allMatch(TagIndex::isSingleValue);
    }

    /**
     * A header and a list for each tag. A link with no text takes its target's title, so no title is needed here.
     *
     * @param anchorPrefix unless it is empty, each tag has a second anchor, which starts with this
     */
    String markup(String indexPath, String anchorPrefix) {
        StringBuilder markup = new StringBuilder();
        Set<String> anchors = new HashSet<>();
        pathsByTag.forEach((tag, paths) -> {
            String anchor = anchorPrefix + materialSlugOf(tag);
            if (!anchorPrefix.isEmpty() && anchors.add(anchor)) {
                markup.append("<div id=\"").append(Escaping.html(anchor)).append("\"></div>\n\n");
            }
            markup.append("## ").append(SourcedTexts.literal(tag)).append("\n\n");
            for (String path : paths) {
                String link = Urls.relative(Urls.encodePath(indexPath), Urls.encodePath(path));
                markup.append("- [](")
                        .append(link.replace("(", "%28").replace(")", "%29"))
                        .append(")\n");
            }
            markup.append('\n');
        });
        return markup.toString();
    }

    /** How Material for MkDocs spells a tag in an id: "C++ tips" is {@code c-tips}. */
    private static String materialSlugOf(String tag) {
        return SitePaths.composed(tag)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
    }

    private static List<?> asList(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }

    private static boolean isSingleValue(Object value) {
        return !(value instanceof Map) && !(value instanceof List);
    }
}
