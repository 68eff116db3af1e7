package org.anymark.plugins.internal.includes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.Position;
import org.anymark.plugins.internal.includes.Excerpt.NotFound;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.JavaSnippet;

/**
 * Picks the regions that Java projects mark, with Javadoc's {@code @start} or with AsciiDoc's {@code tag::name[]}. What
 * it picks has no markers of any notation left in it.
 */
final class JavaRegions {
    private static final Pattern ASCIIDOC_TAG =
            Pattern.compile("\\b(?<type>tag|end)::(?<name>[^\\s\\[]{1,200}+)\\[](?=\\s|$)");

    private final JavaSnippet snippet = new JavaSnippet();
    private final Set<String> names = new HashSet<>();
    private final Set<String> openAsciiDocTags = new HashSet<>();

    private JavaRegions() {}

    /**
     * Returns all regions of this name, one after the other.
     *
     * @param knownNames receives the names of the file's regions, for a hint
     */
    static Optional<Excerpt> find(List<SourcedText> lines, String name, Set<String> knownNames) throws NotFound {
        JavaRegions regions = new JavaRegions();
        List<SourcedText> picked =
                regions.pick(lines, line -> line.isIn(name) || regions.openAsciiDocTags.contains(name));
        regions.names.addAll(regions.snippet.names());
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
        return new JavaRegions().pick(lines, line -> line.code().locate(0).line() >= start.line());
    }

    private List<SourcedText> pick(List<SourcedText> lines, Predicate<JavaSnippet.Line> isWanted) throws NotFound {
        List<SourcedText> picked = new ArrayList<>();
        for (SourcedText line : lines) {
            if (readAsciiDocTag(line)
                    || RegionMarkers.ANCHOR.in(line.text()).isPresent()
                    || RegionMarkers.SCISSORS.in(line.text()).isPresent()) {
                continue;
            }
            try {
                Optional<JavaSnippet.Line> code = snippet.read(line).filter(isWanted);
                if (code.isPresent()) {
                    picked.add(code.get().shown());
                }
            } catch (JavaSnippet.Mistake mistake) {
                throw new NotFound(String.valueOf(mistake.getMessage()));
            }
        }
        return picked;
    }

    private Optional<String> missingEndOf(String name) {
        if (openAsciiDocTags.contains(name)) {
            return Optional.of("end::" + name + "[]");
        }
        if (snippet.isLeftOpen(name)) {
            return Optional.of("// @end");
        }
        return Optional.empty();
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
}
