package org.anymark.core.internal.template;

import static java.util.Objects.requireNonNull;

import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.anymark.core.internal.theme.TemplateOutline;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.internal.shared.MarkupFile;
import org.anymark.site.internal.shared.MarkupOutput;
import org.anymark.site.internal.shared.MarkupScanner;
import org.anymark.site.internal.shared.MarkupScanner.Kind;
import org.anymark.site.internal.shared.MarkupScanner.Stretch;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.SitePaths;

/**
 * Gives Pebble a page and the files that it includes, each as code alone. In place of a stretch of text stands a tag
 * {@code {% step N %}}, which writes that text and notes where it came from. The code keeps its line numbers.
 */
final class MarkupLoader implements TemplateFiles {
    static final String STEP_TAG = "step";

    /** @param skippedLines the front matter's, which are put before the code so that messages count as the file does */
    private record Loaded(MarkupFile file, int skippedLines, TemplateOutline outline) {}

    private final Function<String, MarkupFile> files;
    private final MarkupOutput output;
    private final Map<String, Loaded> loaded = new HashMap<>();
    private final List<Consumer<Writer>> steps = new ArrayList<>();

    /** @param files gives the file at a path from the content folder */
    MarkupLoader(Function<String, MarkupFile> files, MarkupOutput output) {
        this.files = files;
        this.output = output;
    }

    Consumer<Writer> step(int number) {
        return steps.get(number);
    }

    @Override
    public Reader getReader(String name) {
        MarkupFile file = files.apply(name);
        int skippedLines = file.placeOf(1, 1).line() - 1;
        List<Stretch> stretches = MarkupScanner.scan(file);
        loaded.put(name, new Loaded(file, skippedLines, outlineOf(file, stretches, skippedLines)));

        LineStarts lines = new LineStarts(file.text());
        StringBuilder code = new StringBuilder();
        int line = 1 - skippedLines;
        for (Stretch stretch : stretches) {
            Position start = lines.positionOf(stretch.start());
            // The line breaks stand in a comment, so that they print nothing.
            code.append("{# ").append("\n".repeat(start.line() - line)).append(" #}");
            line = start.line();
            if (stretch.kind() == Kind.TEXT) {
                String text = file.text().substring(stretch.start(), stretch.end());
                code.append(stepTag(writer -> output.copy(text, file, start, writer)));
            } else {
                Location place = file.placeOf(start.line(), start.column());
                code.append(withSteps(stretch, codeOf(stretch, file), place));
                line = lines.positionOf(stretch.end() - 1).line();
            }
        }
        return new StringReader(code.toString());
    }

    /** A path starts at the content folder, unless it starts with a dot. */
    @Override
    public String resolveRelativePath(String path, String anchor) {
        boolean isRelative = path.startsWith("./") || path.startsWith("../");
        return SitePaths.resolve(isRelative ? SitePaths.folder(anchor) : "", path);
    }

    @Override
    public boolean resourceExists(String name) {
        return loaded.containsKey(name);
    }

    @Override
    public Location placeOf(String name, int line) {
        Loaded template = requireNonNull(loaded.get(name), name);
        return template.file().placeOf(Math.max(1, line - template.skippedLines()), 1);
    }

    @Override
    public List<String> codeAt(String name, int line) {
        return requireNonNull(loaded.get(name), name).outline().codeAt(line);
    }

    /** A page may well show another tool's templates. */
    @Override
    public String adviceOnUnknownVariable() {
        return MarkupScanner.RAW_HINT;
    }

    private String withSteps(Stretch stretch, String code, Location place) {
        if (stretch.kind() == Kind.VALUE || stretch.tag().equals("filter")) {
            return stepTag(writer -> output.startValue(place, writer)) + code;
        }
        return switch (stretch.tag()) {
            case "for", "macro" -> code + stepTag(writer -> output.countRound(place, writer));
            case "include" ->
                stepTag(writer -> output.enterInclude(place, stretch.margin(), writer))
                        + code
                        + stepTag(output::leaveInclude);
            default -> code;
        };
    }

    private String stepTag(Consumer<Writer> step) {
        steps.add(step);
        return "{% " + STEP_TAG + " " + (steps.size() - 1) + " %}";
    }

    /** Checks that the tags are known and nest, since Pebble blames the wrong tag for one that is left open. */
    private static TemplateOutline outlineOf(MarkupFile file, List<Stretch> stretches, int skippedLines) {
        StringBuilder code = new StringBuilder("\n".repeat(skippedLines));
        int copied = 0;
        for (Stretch stretch : stretches) {
            if (stretch.kind() != Kind.TEXT) {
                file.text()
                        .substring(copied, stretch.start())
                        .chars()
                        .filter(c -> c == '\n')
                        .forEach(c -> code.append('\n'));
                code.append(codeOf(stretch, file));
                copied = stretch.end();
            }
        }
        try {
            return TemplateOutline.of(code.toString(), file.placeOf(1, 1).file());
        } catch (SiteException e) {
            Diagnostic mistake = e.diagnostics().get(0);
            throw file.placeOf(mistake.line() - skippedLines, 1).failure(mistake.code(), mistake.message());
        }
    }

    /** People know such templates from Jinja, which has {@code elif}. */
    private static String codeOf(Stretch stretch, MarkupFile file) {
        String code = file.text().substring(stretch.start(), stretch.end());
        return stretch.tag().equals("elif") ? code.replaceFirst("elif", "elseif") : code;
    }
}
