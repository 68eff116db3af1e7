package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.anymark.jvm.internal.api.ApiIndex;
import org.anymark.jvm.internal.api.ApiMember;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.jvm.internal.api.Signatures;
import org.anymark.site.support.Urls;
import org.jspecify.annotations.Nullable;

/**
 * Gives declarations the addresses that javadoc gives them. An address in the site starts with a slash, as in the index of
 * the API.
 */
final class Addresses {
    private final ParsedSources sources;
    private final Scope scope;
    private final Hierarchy hierarchy;
    private final String at;
    private final ApiIndex elsewhere;
    private final Map<TypeElement, Optional<String>> pages = new HashMap<>();
    private final Map<TypeElement, Map<Element, List<String>>> anchorsByType = new HashMap<>();

    /** For a member of a concealed type, the first type that shows it. */
    private final Map<Element, TypeElement> adopters = new HashMap<>();

    /** @param elsewhere the JDK and the entries of the setting {@code api} */
    Addresses(ParsedSources sources, Scope scope, Hierarchy hierarchy, String at, ApiIndex elsewhere) {
        this.sources = sources;
        this.scope = scope;
        this.hierarchy = hierarchy;
        this.at = at;
        this.elsewhere = elsewhere;
        for (List<TypeElement> types : scope.typesByPackage().values()) {
            for (TypeElement type : types) {
                hierarchy.membersOf(type).forEach(member -> adopters.putIfAbsent(member, type));
            }
        }
    }

    /** The address of a file, by its path in the reference. */
    String ofFile(String path) {
        return "/" + Urls.encodePath(at + path);
    }

    String ofModule(String name) {
        return ofFile(name + "/module-summary.html");
    }

    /** The folder of a package in the reference, with a slash at its end unless it is the reference's own. */
    String folderOf(String packageName) {
        String module =
                scope.moduleOf(packageName).map(found -> found.name() + "/").orElse("");
        return packageName.isEmpty() ? module : module + packageName.replace('.', '/') + "/";
    }

    Optional<String> ofPackage(String name) {
        if (scope.typesByPackage().containsKey(name)) {
            return Optional.of(ofFile(folderOf(name) + "package-summary.html"));
        }
        return elsewhere.packageUrl(name);
    }

    Optional<String> ofType(TypeElement type) {
        return pages.computeIfAbsent(type, this::findPage);
    }

    /** A type that is not in the sources, and maybe not on the class path either. */
    Optional<ApiType> foreignType(String fullName) {
        return elsewhere.type(fullName);
    }

    /** @param preferred the page to lead to if it shows the member, as several may do with one of a concealed type */
    Optional<String> ofMember(Element member, @Nullable TypeElement preferred) {
        TypeElement type = Scope.ownerOf(member);
        if (preferred != null && anchorsOn(preferred).containsKey(member)) {
            type = preferred;
        } else if (scope.isConcealed(type)) {
            type = adopters.getOrDefault(member, type);
        }
        List<String> anchors = anchorsOn(type).get(member);
        Optional<String> page = ofType(type);
        if (anchors == null || page.isEmpty()) {
            return Optional.empty();
        }
        boolean isInJdk = !sources.elements.getModuleOf(type).isUnnamed();
        if (scope.hasPage(type) || isInJdk) {
            return Optional.of(page.get() + "#" + Urls.encodeFragment(anchors.getFirst()));
        }
        return ofForeignMember(
                type.getQualifiedName().toString(), anchors.getFirst().replace("<init>", type.getSimpleName()));
    }

    /**
     * Asks the pages of an {@code api} entry, since Dokka and old javadocs have other anchors.
     *
     * @param member such as {@code litres} or {@code boil(int)}
     */
    Optional<String> ofForeignMember(String typeName, String member) {
        int open = member.indexOf('(');
        String name = open < 0 ? member : member.substring(0, open);
        Optional<List<String>> parameters = open < 0 ? Optional.empty() : Optional.of(Signatures.parametersOf(member));
        return foreignType(typeName)
                .map(type -> type.find(name, parameters).stream()
                        .findFirst()
                        .map(ApiMember::url)
                        .orElse(type.url()));
    }

    /**
     * The ids of the members on a type's page. A generic method has two, as {@code add(E)} and {@code add(java.lang.Object)}.
     * Links use the first.
     */
    Map<Element, List<String>> anchorsOn(TypeElement type) {
        return anchorsByType.computeIfAbsent(type, this::makeAnchors);
    }

    private Optional<String> findPage(TypeElement type) {
        if (scope.hasPage(type)) {
            return Optional.of(ofFile(folderOf(scope.packageOf(type)) + nameOf(type) + ".html"));
        }
        return foreignType(type.getQualifiedName().toString()).map(ApiType::url);
    }

    /** With the types around it, as {@code Kettle.Lid}. */
    static String nameOf(TypeElement type) {
        if (type.getEnclosingElement() instanceof TypeElement outer
                && type.asType().getKind() != TypeKind.ERROR) {
            return nameOf(outer) + "." + type.getSimpleName();
        }
        return type.getSimpleName().toString();
    }

    private Map<Element, List<String>> makeAnchors(TypeElement type) {
        Map<Element, List<String>> anchors = new HashMap<>();
        // Methods that differ only in the bounds of a type variable would share their first anchor.
        Set<String> taken = new HashSet<>();
        for (Element member : hierarchy.membersOf(type)) {
            List<String> wanted = anchorsOf(member);
            List<String> free = new ArrayList<>(wanted);
            free.removeIf(anchor -> !taken.add(anchor));
            anchors.put(member, free.isEmpty() ? List.of(wanted.getFirst() + "-" + anchors.size()) : free);
        }
        return anchors;
    }

    private List<String> anchorsOf(Element member) {
        if (!(member instanceof ExecutableElement method)) {
            return List.of(member.getSimpleName().toString());
        }
        StringJoiner declared = new StringJoiner(",", method.getSimpleName() + "(", ")");
        StringJoiner erased = new StringJoiner(",", method.getSimpleName() + "(", ")");
        for (VariableElement parameter : method.getParameters()) {
            declared.add(spell(parameter.asType(), method));
            erased.add(spell(sources.types.erasure(parameter.asType()), method));
        }
        // Only the first anchor spells a variable number of arguments with dots.
        String first = method.isVarArgs() ? declared.toString().replace("[])", "...)") : declared.toString();
        return declared.toString().equals(erased.toString()) ? List.of(first) : List.of(first, erased.toString());
    }

    private String spell(TypeMirror type, Element usedBy) {
        return switch (type) {
            case ArrayType array -> spell(array.getComponentType(), usedBy) + "[]";
            case DeclaredType declared -> sources.fullName(declared, usedBy);
            case TypeVariable variable -> variable.asElement().getSimpleName().toString();
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }
}
