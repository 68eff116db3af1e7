package org.anymark.site.internal.shared;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.AnyMark;
import org.anymark.engine.CodeRanges;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Urls;

/** Edits of a {@link SourcedText}. Each result still knows the file and line that its parts came from. */
public final class SourcedTexts {
    private static final int DEEPEST = 16;

    private SourcedTexts() {}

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

    /** Replaces each match that does not start in code. */
    public static SourcedText replaceOutsideCode(
            SourcedText text, AnyMark engine, Pattern pattern, Function<MatchResult, SourcedText> replacement) {
        // Most pages have no match, and so are not parsed for this.
        Lazy<CodeRanges> code = new Lazy<>(() -> engine.codeIn(text.text()));
        return replace(text, pattern, match -> {
            if (code.get().contains(match.start())) {
                return text.slice(match.start(), match.end());
            }
            return replacement.apply(match);
        });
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

    /** The lines without the indentation that all of them share. A tab and a space are not the same indentation. */
    public static List<SourcedText> dedented(List<SourcedText> lines) {
        String shared = null;
        for (SourcedText line : lines) {
            if (!line.text().isBlank()) {
                String own = line.text().substring(0, indentationOf(line.text()));
                shared = shared == null ? own : commonStart(shared, own);
            }
        }
        int width = shared == null ? 0 : shared.length();
        return lines.stream()
                .map(line -> line.slice(
                        Math.min(width, line.text().length()), line.text().length()))
                .toList();
    }

    private static String commonStart(String a, String b) {
        int length = 0;
        while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return a.substring(0, length);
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
