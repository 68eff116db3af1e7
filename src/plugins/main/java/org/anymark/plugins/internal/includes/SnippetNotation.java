package org.anymark.plugins.internal.includes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;

/** The notation {@code --8<-- "file:selector"} of pymdownx.snippets: which lines name a file. */
final class SnippetNotation {
    private static final String SCISSORS = "-8<-";

    private static final Pattern MARKER =
            Pattern.compile("[ \\t]*+(?<escape>;*+)-++8<-++(?:[ \\t]++(?<quote>[\"'])(?<file>.+)\\k<quote>)?[ \\t]*+");
    /** Also finds a marker that lacks its quotes, or the space before them. */
    private static final Pattern LOOSE_MARKER =
            Pattern.compile("[ \\t]*+-++8<-++[ \\t\"']*+(?<file>[^\"']++)[\"' \\t]*+");

    private static final Pattern SECTION_MARKER = Pattern.compile("(?i)(?<escape>;)?(?<!-)-++8<-++[ \\t]++"
            + "\\[[ \\t]*+(?<type>start|end)[ \\t]*+:[ \\t]*+(?<name>[\\w-]++)[ \\t]*+]");
    private static final Pattern FENCE = Pattern.compile("[ \\t>]*+(?:```++|~~~++)[ \\t]*+");

    /**
     * A line without its marker.
     *
     * @param snippet the file to put in after the line's text, which is then only the marker's indentation
     */
    record ReadLine(SourcedText line, Optional<String> snippet) {
        static ReadLine text(SourcedText line) {
            return new ReadLine(line, Optional.empty());
        }

        static ReadLine snippet(SourcedText marker, String file) {
            return new ReadLine(Excerpt.indentationOf(marker), Optional.of(file.strip()));
        }

        /** Whether an empty line in front of this one would part it from the text above. */
        boolean continuesText() {
            if (snippet.isPresent()) {
                return true;
            }
            return !line.text().isBlank() && !FENCE.matcher(line.text()).matches();
        }
    }

    private SnippetNotation() {}

    /** Every page is searched, which is quickest from a rare character on. */
    static boolean mayOccurIn(String text) {
        return text.contains("8<-");
    }

    static List<ReadLine> read(List<SourcedText> lines) {
        List<ReadLine> read = new ArrayList<>(lines.size());
        boolean inListOfFiles = false;
        for (SourcedText line : lines) {
            String text = line.text();
            boolean hasScissors = text.contains(SCISSORS);
            Matcher marker = MARKER.matcher(text);
            Matcher section = SECTION_MARKER.matcher(text);
            if (hasScissors && marker.matches()) {
                String file = marker.group("file");
                if (!marker.group("escape").isEmpty()) {
                    read.add(unescaped(line, marker.start("escape")));
                } else if (file == null) {
                    inListOfFiles = !inListOfFiles;
                } else if (!isCommentedOut(file)) {
                    read.add(ReadLine.snippet(line, file));
                }
            } else if (hasScissors && section.find()) {
                if (section.group("escape") != null) {
                    read.add(unescaped(line, section.start("escape")));
                }
            } else if (!inListOfFiles || text.isBlank()) {
                read.add(ReadLine.text(line));
            } else if (!isCommentedOut(text)) {
                read.add(ReadLine.snippet(line, text));
            }
        }
        return read;
    }

    private static boolean isCommentedOut(String file) {
        return file.strip().startsWith(";");
    }

    private static ReadLine unescaped(SourcedText line, int semicolon) {
        String text = line.text();
        return ReadLine.text(Excerpt.retyped(line, text.substring(0, semicolon) + text.substring(semicolon + 1)));
    }

    /** The file that a line names in what is almost a marker. */
    static Optional<String> fileOfMisspeltMarker(String line) {
        if (!line.contains(SCISSORS) || MARKER.matcher(line).matches()) {
            return Optional.empty();
        }
        Matcher marker = LOOSE_MARKER.matcher(line);
        if (!marker.matches()) {
            return Optional.empty();
        }
        return Optional.of(marker.group("file").strip());
    }

    static IncludeRequest request(String argument, Location place) {
        return DirectiveNotation.request(IncludeRequest.Kind.SNIPPET, argument, place);
    }
}
