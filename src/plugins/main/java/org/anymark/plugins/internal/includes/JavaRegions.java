package org.anymark.plugins.internal.includes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.Position;
import org.anymark.plugins.internal.includes.Excerpt.NotFound;
import org.anymark.plugins.internal.includes.SnippetMarkup.Tag;
import org.anymark.site.event.SourcedText;

/**
 * Picks the regions that Java projects mark, with Javadoc's {@code @start} or with AsciiDoc's {@code tag::name[]}. What
 * it picks has no markers of any notation left in it.
 */
final class JavaRegions {
    private static final Pattern ASCIIDOC_TAG =
            Pattern.compile("\\b(?<type>tag|end)::(?<name>[^\\s\\[]{1,200}+)\\[](?=\\s|$)");
    private static final int MAX_OPEN_REGIONS = 100;

    private final Set<String> names = new HashSet<>();

    /** Javadoc's regions, with the innermost first. A {@code @highlight}, {@code @link} or {@code @replace} can open one too. */
    private final Deque<Tag> openRegions = new ArrayDeque<>();

    private final Set<String> openAsciiDocTags = new HashSet<>();
    private List<Tag> tagsForNextLine = new ArrayList<>();

    private JavaRegions() {}

    /**
     * Returns all regions of this name, one after the other.
     *
     * @param knownNames receives the names of the file's regions, for a hint
     */
    static Optional<Excerpt> find(List<SourcedText> lines, String name, Set<String> knownNames) throws NotFound {
        JavaRegions regions = new JavaRegions();
        List<SourcedText> picked = regions.pick(lines, line -> regions.isInside(name));
        knownNames.addAll(regions.names);
        if (!regions.names.contains(name)) {
            return Optional.empty();
        }
        return Optional.of(Excerpt.inJavaNotation(picked, regions.missingEndOf(name)));
    }

    /** The text between two positions of a file, with the indentation of its first line and without markers. */
    static List<SourcedText> withoutMarkers(List<SourcedText> file, Position start, Position end) throws NotFound {
        List<SourcedText> lines = new ArrayList<>(file.subList(0, end.line()));
        lines.set(end.line() - 1, lines.getLast().slice(0, end.column() - 1));
        SourcedText first = lines.get(start.line() - 1);
        lines.set(
                start.line() - 1,
                SourcedText.builder(first.locate(0))
                        .append(Excerpt.indentationOf(first))
                        .append(first.slice(start.column() - 1, first.text().length()))
                        .build());
        return new JavaRegions().pick(lines, line -> line.locate(0).line() >= start.line());
    }

    private List<SourcedText> pick(List<SourcedText> lines, Predicate<SourcedText> isWanted) throws NotFound {
        List<SourcedText> picked = new ArrayList<>();
        for (SourcedText line : lines) {
            if (readAsciiDocTag(line)
                    || RegionMarkers.ANCHOR.in(line.text()).isPresent()
                    || RegionMarkers.SCISSORS.in(line.text()).isPresent()) {
                continue;
            }
            Optional<SnippetMarkup> markup = SnippetMarkup.in(line);
            SourcedText code = markup.map(SnippetMarkup::code).orElse(line);
            List<Tag> tags = tagsOfLine(markup);
            // The line that a tag concerns belongs to the region that the tag starts or ends.
            openRegions(tags, line);
            boolean isOnlyMarkup = markup.isPresent() && code.text().isBlank();
            if (!isOnlyMarkup && isWanted.test(line)) {
                picked.add(withReplacements(code, tags));
            }
            closeRegions(tags);
        }
        closeRegions(tagsForNextLine);
        return picked;
    }

    private Optional<String> missingEndOf(String name) {
        if (openAsciiDocTags.contains(name)) {
            return Optional.of("end::" + name + "[]");
        }
        if (isInside(name)) {
            return Optional.of("// @end");
        }
        return Optional.empty();
    }

    private boolean isInside(String name) {
        return openAsciiDocTags.contains(name)
                || openRegions.stream().anyMatch(tag -> tag.region().equals(Optional.of(name)));
    }

    /** Returns whether the line has one. */
    private boolean readAsciiDocTag(SourcedText line) {
        Matcher tag = ASCIIDOC_TAG.matcher(line.text());
        if (!tag.find()) {
            return false;
        }
        if (tag.group("type").equals("tag")) {
            names.add(tag.group("name"));
            openAsciiDocTags.add(tag.group("name"));
        } else {
            openAsciiDocTags.remove(tag.group("name"));
        }
        return true;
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

    private void openRegions(List<Tag> tags, SourcedText line) throws NotFound {
        for (Tag tag : tags) {
            if (tag.region().isPresent() && !tag.name().equals("end")) {
                openRegions.push(tag);
                tag.region().filter(name -> !name.isEmpty()).ifPresent(names::add);
            }
        }
        if (openRegions.size() > MAX_OPEN_REGIONS) {
            throw new NotFound("has more than " + MAX_OPEN_REGIONS + " open regions on line "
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

    private SourcedText withReplacements(SourcedText code, List<Tag> tagsOfLine) throws NotFound {
        List<Tag> inForce = new ArrayList<>();
        openRegions.descendingIterator().forEachRemaining(inForce::add);
        tagsOfLine.stream().filter(tag -> tag.region().isEmpty()).forEach(inForce::add);
        SourcedText replaced = code;
        for (Tag tag : inForce) {
            if (tag.name().equals("replace")) {
                replaced = SnippetReplacement.apply(tag, replaced);
            }
        }
        return replaced;
    }
}
