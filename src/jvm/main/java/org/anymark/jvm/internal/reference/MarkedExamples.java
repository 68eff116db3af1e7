package org.anymark.jvm.internal.reference;

import com.sun.source.doctree.SnippetTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTreePathScanner;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import org.anymark.jvm.internal.examples.Fence;
import org.anymark.jvm.internal.examples.MarkedFences;
import org.anymark.jvm.internal.examples.Marks;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.jspecify.annotations.Nullable;

/** Finds the examples in doc comments: fences of a Markdown comment, and snippets, that are marked as in a page. */
final class MarkedExamples {
    private MarkedExamples() {}

    /** Returns the fences of each comment in a documented package that has any. */
    static List<List<Fence>> in(CommentWriter.Tools tools, Set<String> packages, Consumer<Diagnostic> warnings) {
        ParsedSources sources = tools.sources();
        List<List<Fence>> comments = new ArrayList<>();
        for (Element element : sources.declared()) {
            TreePath path = sources.pathOf(element).orElseThrow();
            String text = Objects.toString(sources.trees.getDocComment(path), "");
            String packageName =
                    sources.elements.getPackageOf(element).getQualifiedName().toString();
            if (!(text.contains("compile") || text.contains("run")) || !packages.contains(packageName)) {
                continue;
            }
            DocTreePath comment = new DocTreePath(path, sources.trees.getDocCommentTree(path));
            List<Fence> fences = snippetsIn(comment, tools.snippets());
            if (sources.trees.getDocCommentKind(path) == Elements.DocCommentKind.END_OF_LINE) {
                fences.addAll(fencesIn(
                        text, sources.fileOf(path), sources.locate(comment).line(), warnings));
            }
            fences.sort(Comparator.comparingInt(fence -> fence.start().line()));
            fences.replaceAll(fence -> fence.importing(packageName));
            if (!fences.isEmpty()) {
                comments.add(List.copyOf(fences));
            }
        }
        return List.copyOf(comments);
    }

    /** @param someLine any line of the comment, since the compiler does not tell the first if that is blank */
    private static List<Fence> fencesIn(String text, SourceFile file, int someLine, Consumer<Diagnostic> warnings) {
        List<String> written = file.text(warnings).lines().toList();
        int before = someLine - 1;
        while (before > 0 && written.get(before - 1).stripLeading().startsWith("///")) {
            before--;
        }
        int linesBefore = before;
        List<String> lines = text.lines().toList();
        MarkedFences.Origins origins = (line, column) -> {
            int margin = written.get(linesBefore + line - 1).length()
                    - lines.get(line - 1).length();
            return new Location(file.location(), linesBefore + line, margin + column);
        };
        return MarkedFences.in(text, CommentWriter.MARKDOWN.get(), origins, warnings);
    }

    private static List<Fence> snippetsIn(DocTreePath comment, Snippets snippets) {
        List<Fence> fences = new ArrayList<>();
        new DocTreePathScanner<@Nullable Void, @Nullable Void>() {
            private boolean followsRun;

            @Override
            public @Nullable Void visitSnippet(SnippetTree tree, @Nullable Void unused) {
                Marks marks = Marks.of(Snippets.infoOf(tree));
                if (marks.isExample() || (marks.isOutput() && followsRun)) {
                    snippets.asFence(getCurrentPath()).ifPresent(fences::add);
                }
                followsRun = marks.isExample() && marks.has(Marks.RUN);
                return null;
            }
        }.scan(comment, null);
        return fences;
    }
}
