package org.anymark.jvm.internal.reference;

import static java.util.Objects.requireNonNull;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.anymark.site.internal.shared.Javac;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * The sources as the JDK's compiler sees them once it knows their declarations. No method's body is compiled, and only a
 * mistake of syntax counts, so a missing dependency stops nothing. All sources are read as one unnamed module.
 */
final class ParsedSources {
    private static final List<String> OPTIONS = List.of(
            "--enable-preview", "--source", Integer.toString(Runtime.version().feature()));

    final DocTrees trees;
    final Elements elements;
    final Types types;

    private final Javac javac;
    private final Consumer<Diagnostic> warnings;
    private final Map<URI, SourceFile> filesByUri = new HashMap<>();
    private final List<ModuleInfo> modules = new ArrayList<>();

    /** The compiler can find these too, but it searches the whole class each time. */
    private final Map<Element, TreePath> declarations = new LinkedHashMap<>();

    private final Map<SourceFile, TreePath> standIns = new LinkedHashMap<>();

    /** @throws SiteException if a source does not parse */
    ParsedSources(Javac javac, List<SourceFile> files, Consumer<Diagnostic> warnings) throws IOException {
        this.javac = javac;
        this.warnings = warnings;
        List<JavaFileObject> sources = new ArrayList<>();
        for (SourceFile file : files) {
            if (!file.isResource()) {
                sourceFor(file).ifPresent(sources::add);
            }
        }
        JavacTask task = javac.task(sources, OPTIONS);
        Iterable<? extends CompilationUnitTree> units = parse(task);
        trees = DocTrees.instance(task);
        elements = task.getElements();
        types = task.getTypes();
        // The first question makes the compiler enter all declarations.
        elements.getTypeElement("java.lang.Object");
        units.forEach(this::index);
    }

    List<ModuleInfo> modules() {
        return modules;
    }

    /** All packages that have a comment's file, and all types and members, in the order of the sources. */
    Set<Element> declared() {
        return declarations.keySet();
    }

    /** Empty for what the compiler has added, and for what comes from the class path. */
    Optional<TreePath> pathOf(Element element) {
        return Optional.ofNullable(declarations.get(element));
    }

    /** The declarations that carry the comments of modules and of overviews. */
    Map<SourceFile, TreePath> standIns() {
        return standIns;
    }

    Optional<DocCommentTree> commentOf(Element element) {
        return pathOf(element).map(trees::getDocCommentTree);
    }

    SourceFile fileOf(TreePath path) {
        return fileOf(path.getCompilationUnit().getSourceFile());
    }

    Location locate(TreePath path) {
        return locate(path, trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf()));
    }

    Location locate(DocTreePath path) {
        CompilationUnitTree unit = path.getTreePath().getCompilationUnit();
        long offset = trees.getSourcePositions().getStartPosition(unit, path.getDocComment(), path.getLeaf());
        return offset < 0 ? locate(path.getTreePath()) : locate(path.getTreePath(), offset);
    }

    /** The full name of a type as it is written in a file, as far as the file's imports tell it. */
    static String imported(String name, TreePath usedAt) {
        String first = name.split("\\.", 2)[0];
        for (ImportTree line : usedAt.getCompilationUnit().getImports()) {
            String imported = line.getQualifiedIdentifier().toString();
            if (imported.endsWith("." + first)) {
                return imported + name.substring(first.length());
            }
        }
        return name;
    }

    /** The full name of a type, even of one that the class path lacks. */
    String fullName(DeclaredType type, Element usedBy) {
        String name = ((TypeElement) type.asElement()).getQualifiedName().toString();
        if (type.getKind() != TypeKind.ERROR) {
            return name;
        }
        Optional<TreePath> path = pathOf(usedBy)
                .or(() -> Optional.ofNullable(usedBy.getEnclosingElement()).flatMap(this::pathOf));
        return path.map(found -> imported(name, found)).orElse(name);
    }

    private Location locate(TreePath path, long offset) {
        LineMap lines = path.getCompilationUnit().getLineMap();
        long line = lines.getLineNumber(Math.max(0, offset));
        return new Location(fileOf(path).location(), (int) line, (int) (offset - lines.getStartPosition(line)) + 1);
    }

    private SourceFile fileOf(JavaFileObject source) {
        return requireNonNull(filesByUri.get(source.toUri()));
    }

    private Optional<JavaFileObject> sourceFor(SourceFile file) throws IOException {
        String text = file.text(warnings);
        int number = filesByUri.size();
        return switch (file.name()) {
            case "module-info.java" ->
                readModule(file, text)
                        .map(module -> source(file, "Module.java", StandIns.forModule(module, text, number)));
            case "overview.html" -> Optional.of(source(file, "Overview.java", StandIns.forOverview(text, number)));
            case "package.html" ->
                Optional.of(SitePaths.folder(file.path()).replace('/', '.'))
                        .filter(SourceVersion::isName)
                        .map(name -> source(file, "package-info.java", StandIns.forPackage(text, name)));
            default -> Optional.of(source(file, file.name(), text));
        };
    }

    private Optional<ModuleInfo> readModule(SourceFile file, String text) throws IOException {
        JavacTask task = javac.task(List.of(source(file, file.name(), text)), OPTIONS);
        CompilationUnitTree unit = parse(task).iterator().next();
        if (unit.getModule() == null) {
            return Optional.empty();
        }
        long start = Trees.instance(task).getSourcePositions().getStartPosition(unit, unit.getModule());
        modules.add(ModuleInfo.of(file, unit.getModule(), (int) start));
        return Optional.of(modules.getLast());
    }

    private JavaFileObject source(SourceFile file, String name, String text) {
        URI uri = URI.create("source:///" + filesByUri.size() + "/" + Urls.encodePath(name));
        filesByUri.put(uri, file);
        return SimpleJavaFileObject.forSource(uri, text);
    }

    /** Reports the first mistake of each file, since the others mostly follow from it. */
    private Iterable<? extends CompilationUnitTree> parse(JavacTask task) throws IOException {
        Iterable<? extends CompilationUnitTree> units = task.parse();
        Map<Path, Diagnostic> mistakes = new LinkedHashMap<>();
        for (var error : javac.errors()) {
            if (error.getSource() != null) {
                Path file = fileOf(error.getSource()).location();
                Location place = new Location(file, (int) error.getLineNumber(), (int) error.getColumnNumber());
                mistakes.putIfAbsent(file, place.error("reference", Javac.onOneLine(error.getMessage(Locale.ROOT))));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new SiteException(List.copyOf(mistakes.values()), null);
        }
        return units;
    }

    private void index(CompilationUnitTree unit) {
        TreePath top = new TreePath(unit);
        SourceFile file = fileOf(top);
        switch (file.name()) {
            case "module-info.java", "overview.html" ->
                standIns.put(file, new TreePath(top, unit.getTypeDecls().getLast()));
            case "package-info.java", "package.html" -> {
                if (unit.getPackage() != null) {
                    TreePath path = new TreePath(top, unit.getPackage());
                    // Of the two files, package-info.java comes first, and javadoc prefers it too.
                    declarations.putIfAbsent(trees.getElement(path), path);
                }
            }
            default -> unit.getTypeDecls().forEach(type -> index(new TreePath(top, type)));
        }
    }

    private void index(TreePath path) {
        Tree tree = path.getLeaf();
        if (!(tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree)) {
            return;
        }
        Element element = trees.getElement(path);
        // The compiler makes an erroneous type of a class that is declared a second time.
        if (element == null || (tree instanceof ClassTree && element.asType().getKind() == TypeKind.ERROR)) {
            return;
        }
        declarations.putIfAbsent(element, path);
        if (tree instanceof ClassTree type) {
            type.getMembers().forEach(member -> index(new TreePath(path, member)));
        }
    }
}
