package org.anymark.site.internal.shared;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Urls;

/** Cuts, joins and rewrites texts that keep their places. */
public final class SourcedTexts {
    private static final int DEEPEST = 16;

    private static final String CODE_SPAN = "(?<!`)(`++).{1,1000}?(?<!`)\\1(?!`)";

    private SourcedTexts() {}

    /** A pattern for {@link #replaceInProse}. The groups of the expression are numbered from 2. */
    public static Pattern inProse(String regex) {
        return Pattern.compile(CODE_SPAN + "|" + regex);
    }

    /** Replaces each match that lies in one line, and in neither fenced nor inline code. */
    public static SourcedText replaceInProse(
            SourcedText text, Pattern pattern, Function<MatchResult, String> replacement) {
        UnaryOperator<SourcedText> changeLine = line -> replace(line, pattern, match -> {
            String result = match.group(1) == null ? replacement.apply(match) : match.group();
            return SourcedText.of(result, line.locate(match.start()));
        });
        return join(outsideFences(text.lines(), changeLine), "\n", text.locate(0));
    }

    /** Writes signs as entities, which no dialect and no template takes for markup. */
    public static String literal(String text) {
        StringBuilder markup = new StringBuilder();
        for (char c : text.replace('\n', ' ').toCharArray()) {
            if (c < 128 && !Character.isWhitespace(c) && !Character.isLetterOrDigit(c)) {
                markup.append("&#").append((int) c).append(';');
            } else {
                markup.append(c);
            }
        }
        return markup.toString();
    }

    /** Replaces each match. Links and diagnostics in a replacement keep their own file. */
    public static SourcedText replace(
            SourcedText text, Pattern pattern, Function<MatchResult, SourcedText> replacement) {
        SourcedText.Builder out = SourcedText.builder(text.locate(0));
        int copied = 0;
        for (Matcher match = pattern.matcher(text.text()); match.find(); copied = match.end()) {
            out.append(text.slice(copied, match.start())).append(replacement.apply(match.toMatchResult()));
        }
        return out.append(text.slice(copied, text.text().length())).build();
    }

    /** Reads a file, or reports why it cannot. A missing file gives nothing. */
    public static Optional<SourcedText> read(BeforeParsePage event, Path folder, String path, Location askedAt) {
        Optional<Path> file = FileNames.tryResolve(folder, path.replace('\\', '/'));
        if (file.isPresent() && !Urls.isWebAddress(path)) {
            return event.readInclude(file.get(), askedAt);
        }
        event.report(askedAt.warning(
                "missing-include",
                "'" + path + "' is left out, because it is no path of a file, and a build downloads nothing"));
        return Optional.empty();
    }

    public static void checkDepth(int depth, Location location) {
        if (depth > DEEPEST) {
            throw location.failure(
                    "limit", "includes are nested more than " + DEEPEST + " deep; does a file include itself?");
        }
    }

    public static Path folderOf(Location location) {
        return requireNonNull(location.file().getParent());
    }

    public static SourcedText nothing(Location location) {
        return SourcedText.of("", location);
    }

    /** @param separator a line break, and what the next line starts with */
    public static SourcedText join(List<SourcedText> lines, String separator, Location location) {
        SourcedText.Builder out = SourcedText.builder(location);
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                out.append(separator, lines.get(i).locate(0));
            }
            out.append(lines.get(i));
        }
        return out.build();
    }

    public static int indentationOf(String line) {
        return line.length() - line.stripLeading().length();
    }

    /** The lines without the indentation that all of them share. */
    public static List<SourcedText> dedented(List<SourcedText> lines) {
        int width = lines.stream()
                .map(SourcedText::text)
                .filter(line -> !line.isBlank())
                .mapToInt(SourcedTexts::indentationOf)
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> line.slice(
                        Math.min(width, line.text().length()), line.text().length()))
                .toList();
    }

    /** Changes the lines that are in no fenced code. */
    public static List<SourcedText> outsideFences(List<SourcedText> lines, UnaryOperator<SourcedText> change) {
        List<SourcedText> changed = new ArrayList<>();
        Fence open = null;
        for (SourcedText line : lines) {
            if (open != null && open.isClosedBy(line.text())) {
                open = null;
                changed.add(line);
                continue;
            }
            if (open == null || !open.holds(line.text())) {
                open = Fence.openedBy(line.text()).orElse(null);
            }
            changed.add(open == null ? change.apply(line) : line);
        }
        return changed;
    }

    /** Makes each header this many levels deeper. */
    public static List<SourcedText> withHeadersShifted(List<SourcedText> lines, int levels) {
        return outsideFences(lines, line -> {
            int level = levelOf(line.text());
            if (level == 0 || levels == 0) {
                return line;
            }
            return SourcedText.builder(line.locate(0))
                    .append("#".repeat(Math.max(1, Math.min(6, level + levels))), line.locate(0))
                    .append(line.slice(level, line.text().length()))
                    .build();
        });
    }

    /** The level of a header, or 0 for any other line. */
    public static int levelOf(String line) {
        return (int) line.chars().takeWhile(c -> c == '#').count();
    }

    /** A fence that no line of this code can close. */
    public static String fenceAround(List<SourcedText> code) {
        long longest = code.stream()
                .mapToLong(line ->
                        line.text().strip().chars().takeWhile(c -> c == '`').count())
                .max()
                .orElse(0);
        return "`".repeat((int) Math.max(3, longest + 1));
    }
}
