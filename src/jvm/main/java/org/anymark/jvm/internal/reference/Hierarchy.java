package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Works out what types inherit, as readers should see it: a {@linkplain Scope#isConcealed concealed} supertype is skipped. */
final class Hierarchy {
    private final ParsedSources sources;
    private final Scope scope;
    private final Map<TypeElement, List<TypeElement>> ancestors = new HashMap<>();
    private final Map<TypeElement, List<Element>> members = new HashMap<>();
    private final Map<TypeElement, Map<Name, List<ExecutableElement>>> methodsByName = new HashMap<>();
    private final Map<ExecutableElement, List<ExecutableElement>> overridden = new HashMap<>();

    Hierarchy(ParsedSources sources, Scope scope) {
        this.sources = sources;
        this.scope = scope;
    }

    /** All supertypes, in the order in which javadoc looks for a comment: a class before interfaces, concealed interfaces late, and Object last. */
    List<TypeElement> ancestorsOf(TypeElement type) {
        List<TypeElement> known = ancestors.get(type);
        if (known == null) {
            Set<TypeElement> all = new LinkedHashSet<>();
            for (TypeElement parent : parentsOf(type)) {
                all.add(parent);
                all.addAll(ancestorsOf(parent));
            }
            known = all.stream()
                    .sorted(Comparator.comparing(Hierarchy::isObject).thenComparing(this::isConcealedInterface))
                    .toList();
            ancestors.put(type, known);
        }
        return known;
    }

    /** Whether the class path lacks a supertype, so that the type may have members that nobody can see here. */
    boolean isIncomplete(TypeElement type) {
        return ancestorsOf(type).stream().anyMatch(ancestor -> ancestor.asType().getKind() == TypeKind.ERROR);
    }

    /** The types after {@code extends} and {@code implements}. A concealed one is replaced by its own supertypes. */
    List<DeclaredType> shownSupertypesOf(TypeElement type) {
        Map<Element, DeclaredType> shown = new LinkedHashMap<>();
        addShown(directSupertypesOf(type), shown);
        return List.copyOf(shown.values());
    }

    /** The fields, constructors and methods on a type's page: its own, and those of concealed supertypes. */
    List<Element> membersOf(TypeElement type) {
        List<Element> known = members.get(type);
        if (known == null) {
            List<Element> all = declaredBy(type);
            if (ancestorsOf(type).stream().anyMatch(scope::isConcealed)) {
                Heir heir = new Heir(type, all);
                for (TypeElement ancestor : classesFirst(type)) {
                    List<Element> taken = heir.inherit(declaredBy(ancestor));
                    if (scope.isConcealed(ancestor)) {
                        all.addAll(taken);
                    }
                }
            }
            known = all.stream().filter(scope::shows).toList();
            members.put(type, known);
        }
        return known;
    }

    /** The members that a type has from each supertype, and does not replace. */
    Map<TypeElement, List<Element>> inheritedBy(TypeElement type) {
        Heir heir = new Heir(type, membersOf(type));
        Map<TypeElement, List<Element>> inherited = new LinkedHashMap<>();
        for (TypeElement ancestor : classesFirst(type)) {
            List<Element> taken = scope.isConcealed(ancestor) ? List.of() : heir.inherit(membersOf(ancestor));
            if (!taken.isEmpty()) {
                inherited.put(ancestor, taken);
            }
        }
        return inherited;
    }

    /** The methods that this one overrides or implements, in the order of {@link #ancestorsOf}. */
    List<ExecutableElement> overriddenBy(ExecutableElement method) {
        return overridden.computeIfAbsent(method, this::findOverridden);
    }

    static boolean isObject(TypeElement type) {
        return type.getQualifiedName().contentEquals("java.lang.Object");
    }

    /** The supertypes in the order in which their members count. */
    private List<TypeElement> classesFirst(TypeElement type) {
        List<TypeElement> sorted = new ArrayList<>(ancestorsOf(type));
        sorted.sort(Comparator.comparing(ancestor -> ancestor.getKind().isInterface() || isObject(ancestor)));
        return sorted;
    }

    private boolean isConcealedInterface(TypeElement type) {
        return type.getKind().isInterface() && scope.isConcealed(type);
    }

    private static List<Element> declaredBy(TypeElement type) {
        List<Element> declared = new ArrayList<>(type.getEnclosedElements());
        declared.removeIf(member -> member instanceof TypeElement || member instanceof RecordComponentElement);
        return declared;
    }

    private List<ExecutableElement> findOverridden(ExecutableElement method) {
        TypeElement owner = Scope.ownerOf(method);
        List<TypeElement> searched = new ArrayList<>(ancestorsOf(owner));
        if (owner.getKind().isInterface()) {
            // An interface may declare equals or toString again.
            searched.add(sources.elements.getTypeElement("java.lang.Object"));
        }
        List<ExecutableElement> found = new ArrayList<>();
        for (TypeElement ancestor : searched) {
            for (ExecutableElement candidate : methodsOf(ancestor).getOrDefault(method.getSimpleName(), List.of())) {
                if (sources.elements.overrides(method, candidate, owner)) {
                    found.add(candidate);
                }
            }
        }
        return found;
    }

    private Map<Name, List<ExecutableElement>> methodsOf(TypeElement type) {
        return methodsByName.computeIfAbsent(
                type,
                _ -> ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .collect(Collectors.groupingBy(ExecutableElement::getSimpleName)));
    }

    private void addShown(List<? extends TypeMirror> supertypes, Map<Element, DeclaredType> shown) {
        for (TypeMirror supertype : supertypes) {
            DeclaredType declared = (DeclaredType) supertype;
            if (scope.isConcealed((TypeElement) declared.asElement())) {
                addShown(sources.types.directSupertypes(declared), shown);
            } else {
                shown.putIfAbsent(declared.asElement(), declared);
            }
        }
    }

    private List<TypeElement> parentsOf(TypeElement type) {
        return directSupertypesOf(type).stream()
                .map(parent -> (TypeElement) parent.asElement())
                .toList();
    }

    private static List<DeclaredType> directSupertypesOf(TypeElement type) {
        List<DeclaredType> supertypes = new ArrayList<>();
        if (type.asType().getKind() == TypeKind.ERROR) {
            return supertypes;
        }
        if (type.getSuperclass() instanceof DeclaredType superclass) {
            supertypes.add(superclass);
        }
        type.getInterfaces().forEach(implemented -> supertypes.add((DeclaredType) implemented));
        return supertypes;
    }

    /** A type that collects members from its supertypes, the nearest first. */
    private final class Heir {
        private final TypeElement type;
        private final Map<Name, List<Element>> present = new HashMap<>();

        Heir(TypeElement type, List<Element> own) {
            this.type = type;
            own.forEach(member -> namesakesOf(member).add(member));
        }

        /** Takes those of a supertype's members that it has nothing in place of, and returns them. */
        List<Element> inherit(List<Element> offered) {
            List<Element> taken = new ArrayList<>();
            for (Element member : offered) {
                List<Element> namesakes = namesakesOf(member);
                if (isInheritable(member) && namesakes.stream().noneMatch(nearer -> replaces(nearer, member))) {
                    namesakes.add(member);
                    taken.add(member);
                }
            }
            return taken;
        }

        private List<Element> namesakesOf(Element member) {
            return present.computeIfAbsent(member.getSimpleName(), _ -> new ArrayList<>());
        }

        private static boolean isInheritable(Element member) {
            if (member.getKind() == ElementKind.METHOD
                    && Scope.ownerOf(member).getKind().isInterface()) {
                return !member.getModifiers().contains(Modifier.STATIC);
            }
            return member.getKind() != ElementKind.CONSTRUCTOR;
        }

        private boolean replaces(Element nearer, Element member) {
            if (nearer instanceof ExecutableElement method && member instanceof ExecutableElement other) {
                return method.getParameters().size() == other.getParameters().size()
                        && sources.types.isSubsignature(signatureIn(type, method), signatureIn(type, other));
            }
            return nearer.getKind().isField() && member.getKind().isField();
        }
    }

    /** A method's type with the type arguments that a subtype gives it. */
    ExecutableType signatureIn(TypeElement type, ExecutableElement method) {
        return (ExecutableType) typeIn(type, method);
    }

    TypeMirror typeIn(TypeElement type, Element member) {
        if (Scope.ownerOf(member).equals(type)) {
            return member.asType();
        }
        try {
            return sources.types.asMemberOf((DeclaredType) type.asType(), member);
        } catch (IllegalArgumentException e) {
            // The compiler gives up on a type whose other supertype is missing.
            return member.asType();
        }
    }
}
