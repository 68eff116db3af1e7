package org.anymark.site.internal.builtin.tags;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.anymark.site.internal.builtin.markup.Passages;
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

    /** A header and a list for each tag. A link with no text takes its target's title, so no title is needed here. */
    String markup(String indexPath) {
        StringBuilder markup = new StringBuilder();
        pathsByTag.forEach((tag, paths) -> {
            markup.append("## ").append(Passages.literal(tag)).append("\n\n");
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

    private static List<?> asList(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }

    private static boolean isSingleValue(Object value) {
        return !(value instanceof Map) && !(value instanceof List);
    }
}
