package org.anymark.site.internal.parse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.configure.Settings;
import org.anymark.site.internal.disk.FileNames;
import org.anymark.site.internal.disk.Stamp;
import org.anymark.site.internal.disk.TextFiles;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.internal.problem.Problems;
import org.anymark.site.internal.text.Nearest;
import org.anymark.site.internal.text.SitePaths;

/** Expands the {@code {{#include file}}} directives of one page, and remembers where each piece came from. */
final class Includes {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_INCLUDES = 5_000;
    private static final Pattern DIRECTIVE =
            Pattern.compile("(\\\\)?\\{\\{[ \\t]{0,8}#include[ \\t]++([^}\\n]{1,1000}+)}}");

    /** The markup, ready for the engine. */
    record Expanded(String text, SourceMap map) {}

    private final Settings settings;
    private final Problems problems;
    private final Map<Path, Stamp> inputs;
    private final Splice out = new Splice();
    private final Deque<String> open = new ArrayDeque<>();
    private int count;

    private Includes(Settings settings, Problems problems, Map<Path, Stamp> inputs) {
        this.settings = settings;
        this.problems = problems;
        this.inputs = inputs;
    }

    /** @param inputs receives the files that were asked for, found or not */
    static Expanded expand(PageText page, Settings settings, Problems problems, Map<Path, Stamp> inputs) {
        if (!page.body().contains("#include")) {
            return new Expanded(page.body(), SourceMap.startingAt(new Place(page.file(), page.bodyLine(), 1)));
        }
        Includes includes = new Includes(settings, problems, inputs);
        includes.open.push(FileNames.real(page.file()) + ":");
        includes.append(page.file(), Excerpt.all(page.body(), page.bodyLine()), "", true);
        return new Expanded(includes.out.text() + "\n", includes.out.map());
    }

    private void append(Path file, List<Excerpt.Line> lines, String prefix, boolean isMarkup) {
        for (int i = 0; i < lines.size(); i++) {
            Excerpt.Line line = lines.get(i);
            if (i > 0) {
                out.newLine(prefix);
            }
            int copied = 0;
            Matcher directive = DIRECTIVE.matcher(line.text());
            while (isMarkup && directive.find()) {
                out.append(
                        line.text().substring(copied, directive.start()), new Place(file, line.number(), copied + 1));
                boolean escaped = directive.group(1) != null;
                copied = escaped ? directive.start() + 1 : directive.end();
                if (!escaped) {
                    include(directive.group(2).strip(), new Place(file, line.number(), directive.start() + 1));
                }
            }
            out.append(line.text().substring(copied), new Place(file, line.number(), copied + 1));
        }
    }

    private void include(String argument, Place place) {
        int colon = argument.indexOf(':');
        String name = (colon < 0 ? argument : argument.substring(0, colon)).replace('\\', '/');
        String selector = colon < 0 ? "" : argument.substring(colon + 1).strip();
        try {
            Path file = locate(name, place);
            if (!Files.isRegularFile(file)) {
                problems.add(place.diagnostic(
                        settings.missingFileSeverity(),
                        "missing-include",
                        "there is no file '" + name + "' to include" + hint(file, name)));
                return;
            }
            String key = FileNames.real(file) + ":" + selector;
            if (open.contains(key)) {
                problems.add(place.error(
                        "include-cycle", "'" + name + "' is already being included, so this would never end"));
                return;
            }
            List<Excerpt.Line> lines = read(file, selector);
            checkLimits(place, lines);
            open.push(key);
            append(file, lines, out.containerPrefix(), SitePaths.isPage(name));
            open.pop();
        } catch (Excerpt.NotFound e) {
            problems.add(place.diagnostic(
                    settings.missingFileSeverity(), "missing-region", "'" + name + "' " + e.getMessage()));
        }
    }

    private Path locate(String name, Place place) {
        // A page that is a link to a file elsewhere has its neighbours there.
        Path folder = requireNonNull(place.file().getParent());
        Path file = resolve(folder, name, place);
        inputs.put(file, Stamp.of(file));
        if (!Files.exists(file) && Files.isSymbolicLink(place.file())) {
            file = resolve(requireNonNull(FileNames.real(place.file()).getParent()), name, place);
            inputs.put(file, Stamp.of(file));
        }
        if (!FileNames.isInside(file, settings.boundary())
                || FileNames.isInside(file, settings.boundary().resolve(".git"))) {
            String root = settings.boundary().equals(settings.folder()) ? "the site's folder" : "the project";
            throw place.failure(
                    "outside-project",
                    "'" + name + "' is not among the files of " + root + ", so it cannot be included");
        }
        return file;
    }

    private Path resolve(Path folder, String name, Place place) {
        return (name.startsWith("/")
                        ? FileNames.tryResolve(settings.boundary(), "." + name)
                        : FileNames.tryResolve(folder, name))
                .orElseThrow(() -> place.failure("missing-include", "'" + name + "' is not a valid path"));
    }

    private List<Excerpt.Line> read(Path file, String selector) throws Excerpt.NotFound {
        String text = TextFiles.read(file, problems);
        if (!selector.isEmpty()) {
            return Excerpt.select(Excerpt.all(text, 1), selector);
        }
        if (!SitePaths.isPage(FileNames.name(file))) {
            return Excerpt.all(text, 1);
        }
        PageText page = PageText.split(text, file);
        return Excerpt.all(page.body(), page.bodyLine());
    }

    private void checkLimits(Place place, List<Excerpt.Line> lines) {
        if (open.size() > MAX_DEPTH) {
            throw place.failure("limit", "includes are nested more than " + MAX_DEPTH + " deep");
        }
        long added = lines.stream().mapToLong(line -> line.text().length() + 1L).sum()
                + (long) lines.size() * out.containerPrefix().length();
        if (++count > MAX_INCLUDES || out.length() + added > TextFiles.MAX_BYTES) {
            throw place.failure(
                    "limit",
                    "a page may have at most " + MAX_INCLUDES + " includes, and " + (TextFiles.MAX_BYTES >> 20)
                            + " MiB of text with them");
        }
    }

    private static String hint(Path missing, String typed) {
        try {
            List<String> siblings = FileNames.list(requireNonNull(missing.getParent())).stream()
                    .map(FileNames::name)
                    .toList();
            return new Nearest(siblings)
                    .to(SitePaths.name(typed))
                    .filter(name -> !name.equals(SitePaths.name(typed)))
                    .map(name -> Nearest.didYouMean(SitePaths.join(SitePaths.folder(typed), name)))
                    .orElse("");
        } catch (IOException noFolder) {
            return "";
        }
    }
}
