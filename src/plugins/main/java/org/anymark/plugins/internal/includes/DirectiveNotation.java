package org.anymark.plugins.internal.includes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.text.Nearest;
import org.anymark.plugins.internal.includes.IncludeRequest.Kind;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;

/** The notation {@code {{#include file:selector}}}: where directives stand in a line, and what they ask for. */
final class DirectiveNotation {
    private static final String OPENING = "{{";
    private static final String TITLE = "title";
    private static final Map<String, Kind> KINDS = Map.of(
            "include", Kind.INCLUDE,
            "rustdoc_include", Kind.RUSTDOC_INCLUDE,
            "playground", Kind.PLAYGROUND,
            "playpen", Kind.PLAYGROUND);

    /** Wider than a correct directive, so that it also finds a missing "#" or brace, or a colon after the name. */
    private static final Pattern CANDIDATE = Pattern.compile("(?<escape>\\\\)?\\{\\{[ \\t]{0,8}+(?<hash>#[ \\t]?+)?+"
            + "(?<name>\\w{1,20}+)(?<colon>:)?+[ \\t]++(?<argument>[^}\\n]{1,1000}+)(?<closing>}}?+)");

    private static final Pattern WHOLE =
            Pattern.compile("\\{\\{\\s*+#(" + TITLE + "|" + String.join("|", KINDS.keySet()) + ")\\s[^}]++}}");
    private static final int MOST_WRAPPED_LINES = 4;
    private static final int LONGEST_UNWRAPPED = 10_000;

    private static final String MDBOOK_ESCAPE = "\\{{#";
    private static final Pattern LINE_NUMBER = Pattern.compile("\\d{0,9}");

    /** Something that was found in a line, starting at the offset {@link #start}. */
    sealed interface Found {
        int start();
    }

    /** The backslash that keeps a directive from running. */
    record Escape(int start) implements Found {}

    record Title(int start, int end, String text) implements Found {}

    record FileDirective(int start, int end, Kind kind, String argument) implements Found {}

    /** Text that is almost the directive {@code name}. It stays as it is. */
    record Misspelt(int start, String name, String argument) implements Found {}

    private DirectiveNotation() {}

    static boolean occurIn(String text, Directives enabled) {
        if (enabled == Directives.MDBOOK) {
            return text.contains(OPENING);
        }
        int opening = text.indexOf(OPENING);
        while (opening >= 0) {
            int lineBreak = text.indexOf('\n', opening);
            int end = lineBreak < 0 ? text.length() : lineBreak;
            if (!find(text.substring(text.lastIndexOf('\n', opening) + 1, end), enabled)
                    .isEmpty()) {
                return true;
            }
            opening = text.indexOf(OPENING, end);
        }
        return false;
    }

    /** Joins the lines of each directive that is wrapped, since mdBook allows any white space in one. */
    static List<SourcedText> unwrap(List<SourcedText> lines) {
        List<SourcedText> joined = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            SourcedText line = lines.get(next++);
            for (int count = linesThatEnd(line, lines, next); count > 0; count = linesThatEnd(line, lines, next)) {
                line = Excerpt.retyped(line, joinedWith(line, lines.subList(next, next + count)));
                next += count;
            }
            joined.add(line);
        }
        return joined;
    }

    /** How many of the lines from {@code next} on belong to a directive that this line leaves open. */
    private static int linesThatEnd(SourcedText line, List<SourcedText> lines, int next) {
        int opening = line.text().lastIndexOf(OPENING);
        if (opening < 0 || line.text().indexOf('}', opening) >= 0 || line.text().length() > LONGEST_UNWRAPPED) {
            return 0;
        }
        for (int count = 1; count <= Math.min(MOST_WRAPPED_LINES, lines.size() - next); count++) {
            String text = joinedWith(line, lines.subList(next, next + count));
            if (WHOLE.matcher(text).region(opening, text.length()).lookingAt()) {
                return count;
            }
        }
        return 0;
    }

    private static String joinedWith(SourcedText line, List<SourcedText> following) {
        StringBuilder text = new StringBuilder(line.text());
        following.forEach(further -> text.append(' ').append(further.text().stripLeading()));
        return text.toString();
    }

    static List<Found> find(String line, Directives enabled) {
        if (enabled == Directives.NONE || !line.contains(OPENING)) {
            return List.of();
        }
        // In mdBook one backslash protects any directive, and the line up to its last pair of closing braces.
        int escape = line.indexOf(MDBOOK_ESCAPE);
        boolean protectsRest = enabled == Directives.MDBOOK && escape >= 0 && line.indexOf("}}", escape) >= 0;
        Matcher candidate = CANDIDATE.matcher(line);
        List<Found> found = new ArrayList<>();
        int from = 0;
        int end = protectsRest ? escape : line.length();
        while (candidate.region(from, end).find()) {
            Optional<Found> directive = read(candidate, enabled);
            directive.ifPresent(found::add);
            // Other text in double braces may have a directive inside it.
            from = directive.isPresent() ? candidate.end() : candidate.start("argument");
        }
        if (protectsRest) {
            found.add(new Escape(escape));
        }
        return List.copyOf(found);
    }

    private static Optional<Found> read(Matcher candidate, Directives enabled) {
        String name = candidate.group("name");
        String argument = candidate.group("argument").strip();
        int start = candidate.start();
        boolean isEscaped = candidate.group("escape") != null;
        boolean isKnown = name.equals(TITLE) || KINDS.containsKey(name);
        boolean isWellFormed = "#".equals(candidate.group("hash"))
                && candidate.group("colon") == null
                && candidate.group("closing").equals("}}");
        if (isKnown && !enabled.runs(name)) {
            return Optional.empty();
        }
        if (isKnown && isWellFormed) {
            if (isEscaped) {
                return Optional.of(new Escape(start));
            }
            if (name.equals(TITLE)) {
                return Optional.of(new Title(start, candidate.end(), argument));
            }
            return Optional.ofNullable(KINDS.get(name))
                    .map(kind -> new FileDirective(start, candidate.end(), kind, argument));
        }
        if (isEscaped) {
            return Optional.empty();
        }
        List<String> names = KINDS.keySet().stream().filter(enabled::runs).toList();
        return new Nearest(names).to(name).map(meant -> new Misspelt(start, meant, argument));
    }

    /** Splits a directive's argument at its first colon, unless it is a web address. */
    static IncludeRequest request(Kind kind, String argument, Location place) {
        IncludeRequest wholeFile = new IncludeRequest(kind, argument, "", place);
        int colon = argument.indexOf(':');
        if (colon < 0 || wholeFile.isWebAddress()) {
            return wholeFile;
        }
        return new IncludeRequest(kind, argument.substring(0, colon), argument.substring(colon + 1), place);
    }

    /** Reads an argument as mdBook does, which ignores further words, and any part of a selector that has no meaning. */
    static IncludeRequest mdBookRequest(Kind kind, String argument, Location place) {
        IncludeRequest request = request(kind, argument.split("\\s", 2)[0], place);
        String[] parts = request.selector().split(":", 3);
        String selector = parts[0];
        if (parts.length > 1 && LINE_NUMBER.matcher(parts[0]).matches()) {
            boolean hasLastLine = LINE_NUMBER.matcher(parts[1]).matches();
            selector += hasLastLine ? ":" + parts[1] : ":";
        }
        return new IncludeRequest(kind, request.path(), selector, place);
    }
}
