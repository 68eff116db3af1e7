package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.anymark.engine.AnyMark;
import org.anymark.engine.Position;
import org.anymark.engine.Rendering;
import org.anymark.engine.text.Nearest;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * Finds the examples of a page or a comment, and their output. Only the engine knows what a fence is in the page's dialect, so the
 * search starts at the code blocks in its HTML, and looks up how each was opened.
 */
public final class MarkedFences {
    private static final Nearest BASIC_MARKS = new Nearest(List.of(Marks.COMPILE, Marks.CONTINUE));
    private static final Nearest ALL_MARKS =
            new Nearest(List.of(Marks.COMPILE, Marks.CONTINUE, Marks.RUN, Marks.HIDDEN));

    /** Tells where a line and column of the markup were written. */
    public interface Origins {
        Location locate(int line, int column);
    }

    private final List<String> sourceLines;
    private final String html;
    private final Origins origins;
    private final Consumer<Diagnostic> problems;
    private final Map<CodeBlock, Fence> fences = new LinkedHashMap<>();

    private MarkedFences(String text, String html, Origins origins, Consumer<Diagnostic> problems) {
        this.sourceLines = text.lines().toList();
        this.html = html;
        this.origins = origins;
        this.problems = problems;
    }

    /** Returns the fences in the order they were written, and reports marks that have no effect. */
    static Map<CodeBlock, Fence> in(AfterParsePage page, Consumer<Diagnostic> problems) {
        if (page.text().lines().noneMatch(MarkedFences::mayBeMarked)) {
            return Map.of();
        }
        return new MarkedFences(page.text(), page.renderedHtml(), page::locate, problems).readAll(page::positionAt);
    }

    /** The same for markup that is no page. */
    public static List<Fence> in(String text, AnyMark engine, Origins origins, Consumer<Diagnostic> problems) {
        return List.copyOf(in(text, engine.render(text), origins, problems).values());
    }

    static Map<CodeBlock, Fence> in(String text, Rendering rendering, Origins origins, Consumer<Diagnostic> problems) {
        if (text.lines().noneMatch(MarkedFences::mayBeMarked)) {
            return Map.of();
        }
        return new MarkedFences(text, rendering.html(), origins, problems).readAll(rendering::positionAt);
    }

    private Map<CodeBlock, Fence> readAll(IntFunction<Position> positionOfTag) {
        // Footnotes come last in the HTML, wherever they were written.
        Map<Position, CodeBlock> blocks = new TreeMap<>(Comparator.comparingInt(Position::line));
        for (CodeBlock block : CodeBlock.allIn(html)) {
            blocks.putIfAbsent(positionOfTag.apply(block.codeStart()), block);
        }
        CodeBlock previous = null;
        for (Map.Entry<Position, CodeBlock> block : blocks.entrySet()) {
            read(block.getKey(), block.getValue(), previous);
            previous = block.getValue();
        }
        return fences;
    }

    private static boolean mayBeMarked(String line) {
        boolean hasFence = line.contains("```") || line.contains("~~~");
        return hasFence
                && Marks.of(line).words().stream()
                        .anyMatch(word -> ALL_MARKS.to(word).isPresent());
    }

    private void read(Position opening, CodeBlock block, @Nullable CodeBlock previous) {
        String info = sourceLine(opening.line());
        info = info.substring(Math.clamp(opening.column() - 1, 0, info.length()));
        if (!info.startsWith("```") && !info.startsWith("~~~")) {
            return;
        }
        Marks marks = Marks.of(info);
        Location start = origins.locate(opening.line(), opening.column());
        warnOfSlips(marks, start);
        if (marks.isExample() || (marks.isOutput() && previous != null && isOutputOf(previous, block, start))) {
            fences.put(block, new Fence(start, info, block.section(), linesOf(block.text(), opening)));
        }
    }

    /** Only the list of its annotations may stand between an example and its output. */
    private boolean isOutputOf(CodeBlock code, CodeBlock output, Location start) {
        Fence example = fences.get(code);
        if (example == null || !example.marks().has(Marks.RUN) || code.end() > output.start()) {
            return false;
        }
        String between = html.substring(code.end(), output.start()).strip();
        if (between.isEmpty() || (between.startsWith("<ol") && between.endsWith("</ol>"))) {
            return true;
        }
        warn(start, "this output is not checked, since it does not stand directly below its example");
        return false;
    }

    private void warnOfSlips(Marks marks, Location fence) {
        if (!marks.isExample() && !marks.isLanguage("java")) {
            if (marks.has(Marks.COMPILE)) {
                warn(fence, "only Java and Kotlin are compiled, and the language comes first, as in 'java compile'");
            }
            return;
        }
        // In a fence that is no example, a word like 'run' or 'hidden' may be meant for another tool.
        Nearest known = marks.isExample() ? ALL_MARKS : BASIC_MARKS;
        boolean isMeantAsExample = marks.isExample();
        for (String word : marks.words()) {
            String mark = known.to(word).orElse(word);
            isMeantAsExample |= mark.equals(Marks.COMPILE);
            if (!mark.equals(word) && Math.abs(mark.length() - word.length()) <= 1) {
                warn(fence, "'" + word + "' means nothing here" + Nearest.didYouMean(mark));
            }
        }
        if (marks.has(Marks.CONTINUE) && !isMeantAsExample) {
            warn(fence, "this fence is not compiled; write 'java compile continue'");
        }
        if (marks.isExample() && marks.has(Marks.CONTINUE) && !hasExampleInLanguageOf(marks)) {
            warn(
                    fence,
                    "there is no example to continue, since no earlier fence of its language on this page is marked");
        }
        if (marks.has(Marks.RUN) && marks.has(Marks.THROWS)) {
            warn(fence, "'throws' needs the name of an exception, as in throws=\"IOException\"");
        }
    }

    private boolean hasExampleInLanguageOf(Marks marks) {
        return fences.values().stream()
                .map(Fence::marks)
                .anyMatch(earlier -> earlier.isExample() && earlier.isKotlin() == marks.isKotlin());
    }

    /** Quotes and lists take something off the start of a line, so text and source are lined up by their ends. */
    private List<Fence.Line> linesOf(String text, Position opening) {
        List<String> texts = text.lines().dropWhile(String::isBlank).toList();
        int number = opening.line() + 1;
        while (number < sourceLines.size() && !texts.isEmpty() && isBlankInQuotes(sourceLine(number))) {
            number++;
        }
        List<Fence.Line> lines = new ArrayList<>();
        for (String line : texts) {
            int column = sourceLine(number).length() - line.stripLeading().length() + 1;
            lines.add(new Fence.Line(line, origins.locate(number, Math.max(1, column))));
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
