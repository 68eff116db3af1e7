package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.Position;
import org.anymark.engine.text.Nearest;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;

/**
 * Finds the fences of a page that are marked {@code java compile}. Only the engine knows what a fence is in the page's
 * dialect, so the search starts at the code blocks in its HTML, and looks up how each was opened.
 */
final class MarkedFences {
    private static final String COMPILE = "compile";
    private static final String CONTINUE = "continue";
    private static final Nearest MARKS = new Nearest(List.of(COMPILE, CONTINUE));

    /** Matches the words after a fence, and also the values among them, so that the words in a title count for nothing. */
    private static final Pattern WORD =
            Pattern.compile("(?<word>[\\w+#-]++)(?<value>=(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*+'|\\S*+))?+");

    private final AfterParsePage page;
    private final Consumer<Diagnostic> problems;
    private final List<String> sourceLines;
    private final List<Example> examples = new ArrayList<>();

    private MarkedFences(AfterParsePage page, Consumer<Diagnostic> problems) {
        this.page = page;
        this.problems = problems;
        this.sourceLines = page.text().lines().toList();
    }

    /** Returns the page's examples in the order they were written, and reports marks that have no effect. */
    static List<Example> in(AfterParsePage page, Consumer<Diagnostic> problems) {
        if (page.text().lines().noneMatch(MarkedFences::mayBeMarked)) {
            return List.of();
        }
        MarkedFences fences = new MarkedFences(page, problems);
        codeBlocksOf(page).forEach(fences::read);
        return fences.examples;
    }

    private static boolean mayBeMarked(String line) {
        boolean hasFence = line.contains("```") || line.contains("~~~");
        return hasFence
                && wordsIn(line).stream().anyMatch(word -> MARKS.to(word).isPresent());
    }

    /** The HTML inside each block, by its place. Footnotes come last in the HTML, wherever they were written. */
    private static Map<Position, String> codeBlocksOf(AfterParsePage page) {
        Map<Position, String> blocks = new TreeMap<>(Comparator.comparingInt(Position::line));
        String html = page.renderedHtml();
        Tags tags = new Tags(html);
        int endOfPre = -1;
        while (tags.next()) {
            if (tags.is("pre") && !tags.isEndTag()) {
                endOfPre = tags.end();
            } else if (tags.is("code") && tags.start() == endOfPre) {
                Position opening = page.positionAt(tags.start());
                blocks.putIfAbsent(opening, textUpToEndOfCode(html, tags));
            }
        }
        return blocks;
    }

    private static String textUpToEndOfCode(String html, Tags tags) {
        StringBuilder text = new StringBuilder();
        int from = tags.end();
        while (tags.next()) {
            text.append(html, from, tags.start());
            from = tags.end();
            if (tags.is("code")) {
                break;
            }
        }
        return text.toString();
    }

    private void read(Position opening, String escapedCode) {
        List<String> words = wordsAfterFence(opening);
        if (words.isEmpty()) {
            return;
        }
        Location fence = page.locate(opening.line(), opening.column());
        boolean isJava = words.get(0).equalsIgnoreCase("java");
        if (isJava) {
            warnOfSlips(words, fence);
        }
        if (!words.contains(COMPILE)) {
            return;
        }
        if (!isJava) {
            warn(fence, "only Java is compiled, and a fence that is to be compiled starts with 'java compile'");
            return;
        }
        boolean continues = words.contains(CONTINUE);
        if (continues && examples.isEmpty()) {
            warn(fence, "there is no example to continue, since no earlier fence on this page is marked 'compile'");
            continues = false;
        }
        examples.add(new Example(fence, continues, linesOf(Escaping.unescape(escapedCode), opening)));
    }

    /** The plain words of the info string. There are none if the block is indented code or raw HTML. */
    private List<String> wordsAfterFence(Position opening) {
        String line = sourceLine(opening.line());
        int fence = opening.column() - 1;
        if (!line.startsWith("```", fence) && !line.startsWith("~~~", fence)) {
            return List.of();
        }
        return wordsIn(line.substring(fence));
    }

    private static List<String> wordsIn(String info) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(info);
        while (word.find()) {
            if (word.group("value") == null) {
                words.add(word.group("word"));
            }
        }
        return words;
    }

    private void warnOfSlips(List<String> words, Location fence) {
        for (String word : words) {
            MARKS.to(word)
                    .filter(mark -> !mark.equals(word) && Math.abs(mark.length() - word.length()) <= 1)
                    .ifPresent(mark -> warn(fence, "'" + word + "' means nothing here" + Nearest.didYouMean(mark)));
        }
        if (words.contains(CONTINUE)
                && words.stream().noneMatch(word -> MARKS.to(word).equals(Optional.of(COMPILE)))) {
            warn(fence, "this fence is not compiled; write 'java compile continue'");
        }
    }

    /** Quotes and lists take something off the start of a line, so code and source are lined up by their ends. */
    private List<Example.Line> linesOf(String code, Position opening) {
        List<String> texts = code.lines().dropWhile(String::isBlank).toList();
        int number = opening.line() + 1;
        while (number < sourceLines.size() && !texts.isEmpty() && isBlankInQuotes(sourceLine(number))) {
            number++;
        }
        List<Example.Line> lines = new ArrayList<>();
        for (String text : texts) {
            int column = sourceLine(number).length() - text.stripLeading().length() + 1;
            lines.add(new Example.Line(text, page.locate(number, Math.max(1, column))));
            number++;
        }
        return lines;
    }

    private static boolean isBlankInQuotes(String line) {
        return line.replace('>', ' ').isBlank();
    }

    private String sourceLine(int number) {
        return number <= sourceLines.size() ? sourceLines.get(number - 1) : "";
    }

    private void warn(Location fence, String message) {
        problems.accept(fence.warning(Examples.CODE, message));
    }
}
