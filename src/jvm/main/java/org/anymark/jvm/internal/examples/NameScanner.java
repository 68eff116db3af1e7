package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import org.anymark.jvm.internal.api.Signatures;
import org.jspecify.annotations.Nullable;

/** Asks the compiler what each name in a program means. */
final class NameScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private final Elements elements;
    private final CompilationUnitTree unit;
    private final GeneratedSource source;
    private final String text;
    private final List<NameUse> uses = new ArrayList<>();

    private NameScanner(JavacTask task, CompilationUnitTree unit, GeneratedSource source) {
        this.trees = Trees.instance(task);
        this.elements = task.getElements();
        this.unit = unit;
        this.source = source;
        this.text = source.getCharContent(true);
    }

    /** @param task one that has analysed the unit, and not yet generated its classes */
    static List<NameUse> usesIn(CompilationUnitTree unit, GeneratedSource source, JavacTask task) {
        NameScanner scanner = new NameScanner(task, unit, source);
        scanner.scan(unit, null);
        scanner.uses.sort(Comparator.comparingInt(NameUse::part).thenComparingInt(NameUse::offset));
        return List.copyOf(scanner.uses);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        add(tree.getName().toString());
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        add(tree.getIdentifier().toString());
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
        add(tree.getName().toString());
        return super.visitMemberReference(tree, null);
    }

    /** Notes the name that the current tree ends with. */
    private void add(String name) {
        TreePath path = getCurrentPath();
        int start = (int) trees.getSourcePositions().getEndPosition(unit, path.getLeaf()) - name.length();
        Element element = trees.getElement(path);
        // The compiler adds trees that nobody wrote, such as the type behind 'var'.
        if (element == null || !text.startsWith(name, start)) {
            return;
        }
        Element member = memberAt(path, element);
        Element owner = member == null ? element : ownerOf(member, path);
        if (!(owner instanceof TypeElement type) || type.asType().getKind() == TypeKind.ERROR) {
            return;
        }
        String typeName = type.getQualifiedName().toString();
        ModuleElement module = elements.getModuleOf(type);
        boolean isInJdk = module != null && !module.isUnnamed();
        Finding place = source.findingAt(start, "", false);
        if (isInJdk || typeName.contains(ProgramWrapper.OUTER_CLASS) || place.cause() != Finding.Cause.CODE) {
            return;
        }
        String packageName = elements.getPackageOf(type).getQualifiedName().toString();
        Optional<NameUse.Member> described = Optional.ofNullable(member).map(NameScanner::describe);
        uses.add(new NameUse(place.part(), place.offset(), name, packageName, typeName, described));
    }

    /** The name of a type stands for a constructor after {@code new}. */
    private @Nullable Element memberAt(TreePath path, Element element) {
        if (element instanceof ExecutableElement || element.getKind().isField()) {
            return element;
        }
        TreePath type = path.getParentPath().getLeaf() instanceof ParameterizedTypeTree ? path.getParentPath() : path;
        if (type.getParentPath().getLeaf() instanceof NewClassTree creation
                && creation.getIdentifier().equals(type.getLeaf())) {
            Element constructor = trees.getElement(type.getParentPath());
            if (constructor instanceof ExecutableElement && element.equals(constructor.getEnclosingElement())) {
                return constructor;
            }
        }
        return null;
    }

    /** A type that is not public has no page, so its members are documented with the type that inherits them. */
    private Element ownerOf(Element member, TreePath path) {
        Element owner = requireNonNull(member.getEnclosingElement());
        if (!owner.getModifiers().contains(Modifier.PUBLIC)
                && path.getLeaf() instanceof MemberSelectTree select
                && trees.getTypeMirror(new TreePath(path, select.getExpression())) instanceof DeclaredType receiver
                && member.getKind() != ElementKind.CONSTRUCTOR) {
            return receiver.asElement();
        }
        return owner;
    }

    private static NameUse.Member describe(Element member) {
        if (!(member instanceof ExecutableElement method)) {
            return new NameUse.Member(Optional.empty());
        }
        StringJoiner signature = new StringJoiner(",", "(", ")");
        method.getParameters()
                .forEach(parameter -> signature.add(parameter.asType().toString()));
        // The compiler writes an annotation into the middle of a name: java.lang.@Nullable String.
        String plain = signature.toString().replaceAll(" ?@[\\w.]++(\\(.*?\\))? ", "");
        return new NameUse.Member(Optional.of(Signatures.parametersOf(plain)));
    }
}
