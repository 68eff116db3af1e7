package org.anymark.jvm.internal.reference;

import com.sun.source.doctree.AttributeTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.SnippetTree;
import com.sun.source.util.DocTreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.anymark.engine.text.Nearest;
import org.anymark.jvm.internal.examples.Fence;
import org.anymark.jvm.internal.examples.Marks;
import org.anymark.jvm.internal.examples.ShownExamples;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.JavaSnippet;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.SitePaths;

/** Turns {@code {@snippet}} into a block of code. It may have its code in a file of the package's {@code snippet-files}. */
final class Snippets {
    private static final Map<String, String> HIGHLIGHTS = Map.of("italic", "i", "highlighted", "mark");

    private record Span(int start, int end, UnaryOperator<String> wrap) {}

    private final ParsedSources sources;
    private final Map<String, SourceFile> filesByPath = new HashMap<>();
    private final Consumer<Diagnostic> warnings;

    Snippets(ParsedSources sources, List<SourceFile> files, Consumer<Diagnostic> warnings) {
        this.sources = sources;
        this.warnings = warnings;
        files.forEach(file -> filesByPath.putIfAbsent(file.path(), file));
    }

    /** @param links gives the address of an {@code @link}'s target */
    String write(DocTreePath path, Function<String, Optional<String>> links) {
        SnippetTree snippet = (SnippetTree) path.getLeaf();
        Map<String, String> attributes = attributesOf(snippet);
        Location place = sources.locate(path);
        Marks marks = Marks.of(infoOf(snippet));
        SourcedText code = codeOf(path).orElse(null);
        if (code == null || (marks.has(Marks.HIDDEN) && (marks.isExample() || marks.isOutput()))) {
            return "";
        }
        String html;
        try {
            html = write(code, Optional.ofNullable(attributes.get("region")), links, place);
        } catch (JavaSnippet.Mistake mistake) {
            warnings.accept(place.warning("reference", "this snippet " + mistake.getMessage()));
            html = Escaping.html(code.text());
        }
        // Highlighting would wipe out the snippet's own markup.
        String classes = html.contains("<") ? "snippet" : "language-" + languageOf(attributes);
        String id = attributes.containsKey("id") ? " id=\"" + Escaping.html(attributes.get("id")) + "\"" : "";
        String output = marks.isOutput() ? " " + ShownExamples.OUTPUT : "";
        return "<pre" + id + output + "><code class=\"" + Escaping.html(classes) + "\">" + html + "</code></pre>";
    }

    /** What a fence would have after its opening: the language, and the attributes that may be an example's marks. */
    static String infoOf(SnippetTree snippet) {
        Map<String, String> attributes = attributesOf(snippet);
        StringJoiner info = new StringJoiner(" ").add(languageOf(attributes));
        attributes.forEach((name, value) -> info.add(value.isEmpty() ? name : name + "=\"" + value + "\""));
        return info.toString();
    }

    /** The code as it is before any {@code @replace}, which may well put dots in it. */
    Optional<Fence> asFence(DocTreePath path) {
        SnippetTree snippet = (SnippetTree) path.getLeaf();
        SourcedText code = codeOf(path).orElse(null);
        if (code == null) {
            return Optional.empty();
        }
        String region = attributesOf(snippet).get("region");
        JavaSnippet reader = new JavaSnippet();
        List<SourcedText> picked = new ArrayList<>();
        try {
            for (SourcedText written : code.lines()) {
                reader.read(written)
                        .filter(line -> region == null || line.isIn(region))
                        .ifPresent(line -> picked.add(line.code()));
            }
        } catch (JavaSnippet.Mistake reportedWhenWritten) {
            return Optional.empty();
        }
        List<Fence.Line> lines = new ArrayList<>();
        for (SourcedText line : SourcedTexts.dedented(picked)) {
            if (!lines.isEmpty() || !line.text().isBlank()) {
                lines.add(new Fence.Line(line.text(), line.locate(SourcedTexts.indentationOf(line.text()))));
            }
        }
        return Optional.of(new Fence(sources.locate(path), infoOf(snippet), "", lines));
    }

    private Optional<SourcedText> codeOf(DocTreePath path) {
        SnippetTree snippet = (SnippetTree) path.getLeaf();
        String fileName = fileNameOf(attributesOf(snippet));
        if (fileName.isEmpty() && snippet.getBody() != null) {
            // The comment's margin is cut off each line, and is mostly as wide as on the first.
            Location first = sources.locate(new DocTreePath(path, snippet.getBody()));
            SourcedText.Builder body = SourcedText.builder(first);
            int number = first.line();
            for (String line : snippet.getBody().getBody().lines().toList()) {
                body.append(line + "\n", new Location(first.file(), number++, first.column()));
            }
            return Optional.of(body.build());
        }
        String folder = SitePaths.join(
                SitePaths.folder(sources.fileOf(path.getTreePath()).path()), "snippet-files");
        SourceFile file = filesByPath.get(SitePaths.resolve(folder, fileName));
        if (file == null) {
            warnings.accept(sources.locate(path)
                    .warning(
                            "missing-include",
                            "this snippet has no code, since there is no '" + fileName + "' in " + folder));
            return Optional.empty();
        }
        return Optional.of(SourcedText.of(file.text(warnings), Location.startOf(file.location())));
    }

    private static String fileNameOf(Map<String, String> attributes) {
        if (attributes.containsKey("class")) {
            return attributes.get("class").replace('.', '/') + ".java";
        }
        return attributes.getOrDefault("file", "");
    }

    private static String languageOf(Map<String, String> attributes) {
        String fileName = fileNameOf(attributes);
        return attributes.getOrDefault("lang", fileName.isEmpty() ? "java" : SitePaths.extension(fileName));
    }

    private static Map<String, String> attributesOf(SnippetTree snippet) {
        Map<String, String> attributes = new HashMap<>();
        for (DocTree tree : snippet.getAttributes()) {
            if (tree instanceof AttributeTree attribute) {
                StringBuilder value = new StringBuilder();
                Objects.requireNonNullElse(attribute.getValue(), List.<DocTree>of())
                        .forEach(value::append);
                attributes.put(attribute.getName().toString(), value.toString());
            }
        }
        return attributes;
    }

    private String write(
            SourcedText code, Optional<String> region, Function<String, Optional<String>> links, Location place)
            throws JavaSnippet.Mistake {
        JavaSnippet reader = new JavaSnippet();
        StringJoiner html = new StringJoiner("\n");
        for (SourcedText written : code.lines()) {
            Optional<JavaSnippet.Line> line = reader.read(written);
            if (line.isPresent() && (region.isEmpty() || line.get().isIn(region.get()))) {
                html.add(write(line.get(), links));
            }
        }
        if (region.isPresent() && !reader.names().contains(region.get())) {
            warnings.accept(place.warning(
                    "missing-region",
                    "this snippet has no region '" + region.get() + "'" + Nearest.hint(region.get(), reader.names())));
        }
        return html.toString().stripTrailing().stripIndent() + "\n";
    }

    private static String write(JavaSnippet.Line line, Function<String, Optional<String>> links)
            throws JavaSnippet.Mistake {
        SourcedText shown = line.shown();
        String text = shown.text();
        List<Span> spans = new ArrayList<>();
        for (JavaSnippet.Tag tag : line.tags()) {
            if (tag.name().equals("highlight") || tag.name().equals("link")) {
                UnaryOperator<String> wrap = wrapperFor(tag, links);
                tag.matchesIn(shown).forEach(match -> spans.add(new Span(match.start(), match.end(), wrap)));
            }
        }
        // Spans may overlap, so the line is cut wherever one starts or ends. The indentation stays bare, to be removed
        // later.
        int start = text.length() - text.stripLeading().length();
        TreeSet<Integer> cuts = new TreeSet<>(Set.of(text.length()));
        spans.forEach(span -> cuts.addAll(List.of(span.start(), span.end())));
        StringBuilder html = new StringBuilder(text.substring(0, start));
        for (int end : cuts.tailSet(start, false)) {
            String piece = Escaping.html(text.substring(start, end));
            for (Span span : spans) {
                if (span.start() <= start && end <= span.end()) {
                    piece = span.wrap().apply(piece);
                }
            }
            html.append(piece);
            start = end;
        }
        return html.toString();
    }

    private static UnaryOperator<String> wrapperFor(JavaSnippet.Tag tag, Function<String, Optional<String>> links) {
        if (tag.name().equals("link")) {
            Optional<String> url = links.apply(tag.attributes().getOrDefault("target", ""));
            return html -> SiteLinks.link(url, html);
        }
        String element = HIGHLIGHTS.getOrDefault(tag.attributes().getOrDefault("type", "bold"), "b");
        return html -> "<" + element + ">" + html + "</" + element + ">";
    }
}
