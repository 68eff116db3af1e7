package org.anymark.site.internal.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.JavaSnippet.Tag;

/**
 * A markup comment of Javadoc's snippets (JEP 413), such as {@code // @start region="fill"}, which ends a line.
 *
 * @param code the line without the comment
 * @param concernsNextLine whether the comment ends in a colon
 */
record SnippetMarkup(SourcedText code, List<Tag> tags, boolean concernsNextLine) {
    private static final Pattern OPENING =
            Pattern.compile("(?://|#)(?=[ \\t]*+@(?:start|end|highlight|replace|link)\\b)");
    private static final Pattern TAG = Pattern.compile("[ \\t]*+@(?<name>start|end|highlight|replace|link)\\b");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("[ \\t]++(?<key>region|substring|regex|type|replacement|target)\\b"
                    + "(?:[ \\t]*+=[ \\t]*+(?:\"(?<double>[^\"]*+)\"|'(?<single>[^']*+)'|(?<bare>[^\\s\"':]++)))?+");

    /** Code or a comment in front of the markup may look like markup too, but not many times in one line. */
    private static final int MAX_ATTEMPTS = 8;

    /** Finds nothing unless the comment holds only markup, so that {@code // @link the manual} stays a comment. */
    static Optional<SnippetMarkup> in(SourcedText line) {
        Matcher opening = OPENING.matcher(line.text());
        for (int attempt = 0; attempt < MAX_ATTEMPTS && opening.find(); attempt++) {
            Optional<SnippetMarkup> markup = read(line, opening.start(), opening.end());
            if (markup.isPresent()) {
                return markup;
            }
        }
        return Optional.empty();
    }

    private static Optional<SnippetMarkup> read(SourcedText line, int commentStart, int firstTag) {
        String text = line.text();
        Matcher tag = TAG.matcher(text);
        Matcher attribute = ATTRIBUTE.matcher(text);
        List<Tag> tags = new ArrayList<>();
        int offset = firstTag;
        while (tag.region(offset, text.length()).lookingAt()) {
            Map<String, String> attributes = new HashMap<>();
            offset = tag.end();
            while (attribute.region(offset, text.length()).lookingAt()) {
                attributes.put(attribute.group("key"), valueOf(attribute));
                offset = attribute.end();
            }
            tags.add(new Tag(tag.group("name"), attributes));
        }
        String rest = text.substring(offset).strip();
        if (!rest.isEmpty() && !rest.equals(":")) {
            return Optional.empty();
        }
        SourcedText code = SourcedText.of(text.substring(0, commentStart).stripTrailing(), line.locate(0));
        return Optional.of(new SnippetMarkup(code, tags, !rest.isEmpty()));
    }

    private static String valueOf(Matcher attribute) {
        for (String quoting : List.of("double", "single", "bare")) {
            if (attribute.group(quoting) != null) {
                return attribute.group(quoting);
            }
        }
        return "";
    }
}
