package org.anymark.site.internal.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import org.anymark.site.event.SourcedText;

/** Reads the lines of some code in turn, and follows the markup that Javadoc's snippets have in their comments. */
public final class JavaSnippet {
    private static final int MAX_OPEN_REGIONS = 100;

    /** A tag such as {@code @replace}. An attribute without a value has an empty one. */
    public record Tag(String name, Map<String, String> attributes) {
        /** The region's name, which is empty for an anonymous one. */
        Optional<String> region() {
            return Optional.ofNullable(attributes.get("region"));
        }

        /** The parts of a line that the tag picks. */
        public List<MatchResult> matchesIn(SourcedText line) throws Mistake {
            return SnippetExpressions.matches(this, line);
        }
    }

    /** A line without its markup, and the tags that are in force on it. */
    public record Line(SourcedText code, List<Tag> tags) {
        public boolean isIn(String region) {
            return tags.stream().anyMatch(tag -> tag.region().equals(Optional.of(region)));
        }

        /** The line as readers see it, after each {@code @replace}. */
        public SourcedText shown() throws Mistake {
            SourcedText replaced = code;
            for (Tag tag : tags) {
                if (tag.name().equals("replace")) {
                    replaced = SnippetExpressions.replace(tag, replaced);
                }
            }
            return replaced;
        }
    }

    /** The message continues a sentence that starts with the file's name. */
    public static final class Mistake extends Exception {
        Mistake(String message) {
            super(message, null, false, false);
        }
    }

    private final Set<String> names = new HashSet<>();

    /** The innermost comes first. A {@code @highlight}, {@code @link} or {@code @replace} can open a region too. */
    private final Deque<Tag> openRegions = new ArrayDeque<>();

    private List<Tag> tagsForNextLine = new ArrayList<>();

    /** Gives nothing for a line that holds only markup. */
    public Optional<Line> read(SourcedText line) throws Mistake {
        Optional<SnippetMarkup> markup = SnippetMarkup.in(line);
        SourcedText code = markup.map(SnippetMarkup::code).orElse(line);
        List<Tag> tags = tagsOfLine(markup);
        // The line that a tag concerns belongs to the region that the tag starts or ends.
        openRegions(tags, line);
        List<Tag> inForce = new ArrayList<>(openRegions.reversed());
        tags.stream().filter(tag -> tag.region().isEmpty()).forEach(inForce::add);
        closeRegions(tags);
        boolean isOnlyMarkup = markup.isPresent() && code.text().isBlank();
        return isOnlyMarkup ? Optional.empty() : Optional.of(new Line(code, inForce));
    }

    /** The names of the regions so far. */
    public Set<String> names() {
        return names;
    }

    /** Whether a region has no end, once all lines are read. */
    public boolean isLeftOpen(String region) {
        closeRegions(tagsForNextLine);
        return openRegions.stream().anyMatch(tag -> tag.region().equals(Optional.of(region)));
    }

    private List<Tag> tagsOfLine(Optional<SnippetMarkup> markup) {
        List<Tag> tags = tagsForNextLine;
        tagsForNextLine = new ArrayList<>();
        if (markup.isPresent() && markup.get().concernsNextLine()) {
            tagsForNextLine.addAll(markup.get().tags());
        } else if (markup.isPresent()) {
            tags.addAll(markup.get().tags());
        }
        return tags;
    }

    private void openRegions(List<Tag> tags, SourcedText line) throws Mistake {
        for (Tag tag : tags) {
            if (tag.region().isPresent() && !tag.name().equals("end")) {
                openRegions.push(tag);
                tag.region().filter(name -> !name.isEmpty()).ifPresent(names::add);
            }
        }
        if (openRegions.size() > MAX_OPEN_REGIONS) {
            throw new Mistake("has more than " + MAX_OPEN_REGIONS + " open regions on line "
                    + line.locate(0).line());
        }
    }

    /** An {@code @end} without a name closes the innermost region. */
    private void closeRegions(List<Tag> tags) {
        for (Tag end : tags) {
            if (end.name().equals("end")) {
                boolean isNamed = !end.region().orElse("").isEmpty();
                openRegions.stream()
                        .filter(open -> !isNamed || open.region().equals(end.region()))
                        .findFirst()
                        .ifPresent(openRegions::remove);
            }
        }
    }
}
