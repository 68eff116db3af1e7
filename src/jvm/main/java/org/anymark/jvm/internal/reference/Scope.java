package org.anymark.jvm.internal.reference;

import static java.util.Objects.requireNonNull;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.HiddenTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Decides which packages, types and members the reference shows. By default javadoc shows the same. */
final class Scope {
    private final ParsedSources sources;
    private final Set<TypeElement> types = new HashSet<>();
    private final SortedMap<String, List<TypeElement>> typesByPackage = new TreeMap<>();
    private final Map<String, ModuleInfo> modulesByPackage = new HashMap<>();
    private final Set<String> allPackages = new HashSet<>();

    Scope(ParsedSources sources, ReferenceSettings settings) {
        this.sources = sources;
        for (ModuleInfo module : sources.modules()) {
            module.exports().forEach(name -> modulesByPackage.putIfAbsent(name, module));
        }
        for (Element element : sources.declared()) {
            if (element instanceof TypeElement type) {
                String packageName = packageOf(type);
                allPackages.add(packageName);
                if (!settings.excludes(packageName) && isExported(type) && isVisible(type)) {
                    types.add(type);
                    typesByPackage
                            .computeIfAbsent(packageName, _ -> new ArrayList<>())
                            .add(type);
                }
            }
        }
        for (Element element : sources.declared()) {
            // A package that only has a comment often introduces those below it.
            if (element instanceof PackageElement
                    && !settings.excludes(packageOf(element))
                    && isExported(element)
                    && !hasHiddenTag(element)) {
                typesByPackage.putIfAbsent(packageOf(element), new ArrayList<>());
            }
        }
    }

    /** The types that get a page, nested ones too, by their packages. */
    SortedMap<String, List<TypeElement>> typesByPackage() {
        return typesByPackage;
    }

    boolean hasPage(TypeElement type) {
        return types.contains(type);
    }

    /** Whether the sources have this package, shown or not. */
    boolean hasSourcesOf(String packageName) {
        return allPackages.contains(packageName);
    }

    Optional<ModuleInfo> moduleOf(String packageName) {
        return Optional.ofNullable(modulesByPackage.get(packageName));
    }

    String packageOf(Element element) {
        return sources.elements.getPackageOf(element).getQualifiedName().toString();
    }

    /** The type that declares a member. */
    static TypeElement ownerOf(Element member) {
        return (TypeElement) requireNonNull(member.getEnclosingElement());
    }

    /** Whether readers should not hear of this supertype. Its subtypes then show its members as their own. */
    boolean isConcealed(TypeElement type) {
        if (sources.pathOf(type).isPresent()) {
            return !hasPage(type);
        }
        return type.asType().getKind() != TypeKind.ERROR && !isAccessible(type);
    }

    boolean shows(Element member) {
        return isAccessible(member) && !hasHiddenTag(member);
    }

    private boolean isExported(Element element) {
        SourceFile file = sources.fileOf(sources.pathOf(element).orElseThrow());
        return modulesByPackage.containsKey(packageOf(element))
                || sources.modules().stream().noneMatch(module -> module.holds(file));
    }

    private boolean isVisible(Element element) {
        if (element instanceof PackageElement) {
            return !hasHiddenTag(element);
        }
        return shows(element) && isVisible(requireNonNull(element.getEnclosingElement()));
    }

    private static boolean isAccessible(Element element) {
        Set<Modifier> modifiers = element.getModifiers();
        return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
    }

    private boolean hasHiddenTag(Element element) {
        Optional<DocCommentTree> comment = sources.commentOf(element);
        return comment.isPresent() && comment.get().getBlockTags().stream().anyMatch(HiddenTree.class::isInstance);
    }
}
