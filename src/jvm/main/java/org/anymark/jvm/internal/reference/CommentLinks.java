package org.anymark.jvm.internal.reference;

import com.sun.source.doctree.ReferenceTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.TreePath;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.jvm.internal.api.Signatures;
import org.anymark.site.model.Location;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Urls;
import org.jspecify.annotations.Nullable;

/** Finds where the references in comments lead, as in {@code {@link Kettle#boil(int)}}, and keeps those that lead nowhere. */
final class CommentLinks {
    /**
     * @param url empty if there is no page to go to, as for something private
     * @param label plain text
     */
    record Link(Optional<String> url, String label) {}

    /** @param name as a page would write it, to ask the finished index for a hint */
    record Broken(Location location, String typed, String name) {}

    private static final Pattern QUALIFIER = Pattern.compile("\\b(?:\\p{Ll}\\w*+\\.)++(?=\\p{Lu})");

    private final ParsedSources sources;
    private final Scope scope;
    private final Hierarchy hierarchy;
    private final Addresses addresses;
    private final Set<Broken> broken = new LinkedHashSet<>();

    CommentLinks(ParsedSources sources, Scope scope, Hierarchy hierarchy, Addresses addresses) {
        this.sources = sources;
        this.scope = scope;
        this.hierarchy = hierarchy;
        this.addresses = addresses;
    }

    Set<Broken> broken() {
        return broken;
    }

    /**
     * @param tag where the reference is written
     * @param shownIn the type whose page shows the comment
     */
    Link find(String signature, DocTreePath tag, @Nullable TypeElement shownIn) {
        String typed = withoutOwnModule(PlainText.line(Escaping.html(signature)));
        int hash = typed.indexOf('#');
        if (typed.startsWith("##", hash)) {
            // "Kettle##usage" names an id on the type's page.
            String id = typed.substring(hash + 2);
            Optional<String> page = hash == 0
                    ? Optional.ofNullable(shownIn).flatMap(addresses::ofType)
                    : find(typed.substring(0, hash), tag, shownIn).url();
            return new Link(page.map(url -> url + "#" + Urls.encodeFragment(id)), id);
        }
        if (isOwnModule(typed)) {
            return new Link(Optional.of(addresses.ofModule(typed)), typed);
        }
        return switch (elementOf(typed, tag).orElse(null)) {
            case null -> findUnknown(typed, tag);
            case ModuleElement module ->
                new Link(Optional.empty(), module.getQualifiedName().toString());
            case PackageElement found ->
                new Link(addresses.ofPackage(found.getQualifiedName().toString()), typed);
            case TypeElement type ->
                new Link(addresses.ofType(type), typed.contains("<") ? labelOf(typed) : Addresses.nameOf(type));
            case TypeParameterElement _ -> new Link(Optional.empty(), typed);
            case Element member -> new Link(addresses.ofMember(member, shownIn), labelOf(typed, member, tag, shownIn));
        };
    }

    /** What the compiler takes a reference for, unless that is a type which the class path lacks. */
    Optional<Element> elementOf(String signature, DocTreePath tag) {
        ReferenceTree reference;
        try {
            reference = sources.trees.getDocTreeFactory().newReferenceTree(signature);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(sources.trees.getElement(new DocTreePath(tag, reference)))
                .filter(element -> element.asType().getKind() != TypeKind.ERROR);
    }

    void addBroken(String typed, String name, DocTreePath tag) {
        broken.add(new Broken(sources.locate(tag), typed, name));
    }

    /** The compiler knows none of the sources' modules. */
    private String withoutOwnModule(String typed) {
        int slash = typed.indexOf('/');
        if (slash < 0 || !isOwnModule(typed.substring(0, slash))) {
            return typed;
        }
        return typed.endsWith("/") ? typed.substring(0, slash) : typed.substring(slash + 1);
    }

    private boolean isOwnModule(String name) {
        return !scope.hasSourcesOf(name)
                && sources.modules().stream().anyMatch(module -> module.name().equals(name));
    }

    /** A link is broken only if no missing dependency can explain it. */
    private Link findUnknown(String typed, DocTreePath tag) {
        int hash = typed.indexOf('#');
        String typeName = hash < 0 ? typed : typed.substring(0, hash);
        String member = hash < 0 ? "" : typed.substring(hash + 1);
        Optional<Element> owner = hash == 0 ? enclosingType(tag.getTreePath()) : elementOf(typeName, tag);
        if (owner.isPresent() && owner.get() instanceof TypeElement type) {
            if (!hierarchy.isIncomplete(type) && !hasMissingParameter(member, tag)) {
                addBroken(typed, type.getQualifiedName() + "#" + member, tag);
            }
            return new Link(Optional.empty(), labelOf(typed));
        }
        String fullName = ParsedSources.imported(typeName, tag.getTreePath());
        Optional<String> url = member.isEmpty()
                ? addresses.foreignType(fullName).map(ApiType::url).or(() -> addresses.ofPackage(fullName))
                : addresses.ofForeignMember(fullName, member);
        if (url.isEmpty() && !mayBeInDependency(typeName, tag)) {
            addBroken(typed, typeName, tag);
        }
        return new Link(url, labelOf(typed));
    }

    private Optional<Element> enclosingType(TreePath path) {
        Element element = sources.trees.getElement(path);
        return Optional.ofNullable(
                element == null || element instanceof TypeElement ? element : element.getEnclosingElement());
    }

    private boolean hasMissingParameter(String member, DocTreePath tag) {
        List<String> parameters = member.endsWith(")") ? Signatures.parametersOf(member) : List.of();
        return parameters.stream()
                .map(type -> type.replace("[]", "").replace("...", ""))
                .anyMatch(type -> !SourceVersion.isKeyword(type)
                        && elementOf(type, tag).isEmpty()
                        && mayBeInDependency(type, tag));
    }

    private boolean mayBeInDependency(String typeName, DocTreePath tag) {
        String fullName = ParsedSources.imported(typeName, tag.getTreePath());
        String name = Signatures.withoutPackage(fullName);
        if (!name.equals(fullName)) {
            boolean isPackage = Character.isLowerCase(name.charAt(0));
            return isUnknownPackage(
                    isPackage ? fullName : fullName.substring(0, fullName.length() - name.length() - 1));
        }
        for (ImportTree line : tag.getTreePath().getCompilationUnit().getImports()) {
            String imported = line.getQualifiedIdentifier().toString();
            if (!line.isStatic()
                    && imported.endsWith(".*")
                    && isUnknownPackage(imported.substring(0, imported.length() - 2))) {
                return true;
            }
        }
        return enclosingType(tag.getTreePath())
                .filter(owner -> owner instanceof TypeElement type && hierarchy.isIncomplete(type))
                .isPresent();
    }

    private boolean isUnknownPackage(String name) {
        PackageElement known = sources.elements.getPackageElement(name);
        return !scope.hasSourcesOf(name)
                && (known == null || known.getEnclosedElements().isEmpty());
    }

    /** As with javadoc, a member has its type in front unless it is on this page, and a method always has its parameters. */
    private String labelOf(String typed, Element member, DocTreePath tag, @Nullable TypeElement shownIn) {
        int hash = typed.indexOf('#');
        String label = typed.endsWith(")") ? labelOf(typed.substring(hash + 1)) : SignatureWriter.labelOf(member);
        Element owner = Scope.ownerOf(member);
        if (hash > 0) {
            owner = elementOf(typed.substring(0, hash), tag).orElse(owner);
        }
        if (owner.equals(shownIn) || member.getKind() == ElementKind.CONSTRUCTOR) {
            return label;
        }
        return owner instanceof TypeElement type && !scope.isConcealed(type)
                ? Addresses.nameOf(type) + "." + label
                : label;
    }

    /** {@code java.util.List#add(java.lang.Object)} gives {@code List.add(Object)}. */
    private static String labelOf(String typed) {
        String label = typed.substring(typed.indexOf('/') + 1);
        if (label.indexOf('.') >= 0) {
            label = QUALIFIER.matcher(label).replaceAll("");
        }
        return label.startsWith("#") ? label.substring(1) : label.replace('#', '.');
    }
}
