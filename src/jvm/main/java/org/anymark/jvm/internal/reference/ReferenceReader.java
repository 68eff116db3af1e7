package org.anymark.jvm.internal.reference;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import org.anymark.jvm.internal.api.ApiIndex;
import org.anymark.jvm.internal.examples.Fence;
import org.anymark.jvm.internal.reference.Comment.Section;
import org.anymark.jvm.internal.reference.Declaration.Inherited;
import org.anymark.jvm.internal.reference.Declaration.Target;
import org.anymark.site.internal.shared.Javac;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.FileNames;
import org.jspecify.annotations.Nullable;

/** Reads the sources into a {@link Reference}. All use of the compiler starts here, so a bare runtime must not load this class. */
final class ReferenceReader {
    private static final List<String> MEMBER_KINDS = List.of("constant", "field", "constructor", "method");

    /** Methods are sorted by name, to be looked up. The order of other members often has a meaning. */
    private static final Comparator<Declaration> MEMBER_ORDER = Comparator.comparingInt(
                    (Declaration member) -> MEMBER_KINDS.indexOf(member.kind()))
            .thenComparing(
                    member -> member.kind().equals("method") ? member.name() : "",
                    String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));

    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private final ParsedSources sources;
    private final Scope scope;
    private final Hierarchy hierarchy;
    private final Addresses addresses;
    private final CommentWriter.Tools tools;
    private final Map<TypeElement, List<TypeElement>> subtypes = new HashMap<>();
    private final Map<TypeElement, Map<Element, Target>> targets = new HashMap<>();

    private ReferenceReader(Javac javac, List<SourceFile> files, ReferenceInput input) throws IOException {
        sources = new ParsedSources(javac, files, warnings::add);
        scope = new Scope(sources, input.settings());
        hierarchy = new Hierarchy(sources, scope);
        addresses = new Addresses(sources, scope, hierarchy, input.settings().at(), new ApiIndex(input.otherApis()));
        tools = new CommentWriter.Tools(
                sources,
                addresses,
                new CommentLinks(sources, scope, hierarchy, addresses),
                new Snippets(sources, files, warnings::add),
                input.isSafe());
        for (List<TypeElement> types : scope.typesByPackage().values()) {
            for (TypeElement type : types) {
                hierarchy
                        .ancestorsOf(type)
                        .forEach(ancestor -> subtypes.computeIfAbsent(ancestor, _ -> new ArrayList<>())
                                .add(type));
            }
        }
    }

    /** @throws SiteException if a source cannot be read or does not parse */
    static Reference read(ReferenceInput input) {
        List<SourceFile> files =
                input.roots().stream().flatMap(root -> root.files().stream()).toList();
        Location setting = input.settings().location();
        if (files.stream().noneMatch(file -> file.name().endsWith(".java") && !file.isResource())) {
            throw setting.failure(
                    "reference",
                    "the reference finds no Java sources; list their folders or jars under 'reference.sources'");
        }
        try (Javac javac = new Javac(input.classPath().keySet())) {
            return new ReferenceReader(javac, files, input).read(files, input);
        } catch (IOException e) {
            throw setting.failure("io", "cannot read the class path: " + FileNames.reason(e), e);
        } catch (IllegalStateException | StackOverflowError e) {
            // The compiler wraps whatever it dies of, such as an expression that is nested too deeply.
            throw setting.failure(
                    "reference",
                    "Java's compiler cannot read these sources: " + Objects.requireNonNullElse(e.getCause(), e),
                    e);
        }
    }

    private Reference read(List<SourceFile> files, ReferenceInput input) {
        List<Declaration> packages = new ArrayList<>();
        scope.typesByPackage().forEach((name, types) -> packages.add(readPackage(name, types)));
        SortedMap<String, Declaration> modules = new TreeMap<>();
        sources.modules().forEach(module -> modules.putIfAbsent(module.name(), readModule(module, packages)));

        Comment overview = Comment.NONE;
        Map<String, SourceFile> docFiles = new TreeMap<>();
        for (SourceFile file : files) {
            if (file.isDocFile()) {
                placeOf(file).ifPresent(path -> docFiles.putIfAbsent(path, file));
            } else if (file.name().equals("overview.html")) {
                overview = commentsOn(addresses.ofFile("index.html"), null)
                        .read(requireNonNull(sources.standIns().get(file)));
            }
        }
        ReferenceIndex index = new ReferenceIndex(packages, input.otherApis());
        tools.links().broken().forEach(link -> warnings.add(index.explain(link)));
        List<List<Fence>> examples =
                MarkedExamples.in(tools, scope.typesByPackage().keySet(), warnings::add);
        return new Reference(
                overview, List.copyOf(modules.values()), packages, docFiles, index, examples, List.copyOf(warnings));
    }

    /** Where a file of a {@code doc-files} folder goes, unless its package is left out. */
    private Optional<String> placeOf(SourceFile file) {
        int start = ("/" + file.path()).indexOf("/doc-files/");
        String folder = "/" + file.path().substring(0, start);
        if (start == 0) {
            return Optional.of(file.path());
        }
        return scope.typesByPackage().keySet().stream()
                .filter(name -> folder.endsWith("/" + name.replace('.', '/') + "/"))
                .max(Comparator.comparingInt(String::length))
                .map(name -> addresses.folderOf(name) + file.path().substring(start));
    }

    private Declaration readModule(ModuleInfo module, List<Declaration> packages) {
        TreePath path = requireNonNull(sources.standIns().get(module.file()));
        String url = addresses.ofModule(module.name());
        StringJoiner directives = new StringJoiner("\n    ", " {\n    ", "\n}").setEmptyValue("");
        module.directives().forEach(directive -> directives.add(Escaping.html(directive)));
        return new Declaration(
                "module",
                "",
                module.name(),
                new Target(module.name(), url, List.of(), module.isDeprecated()),
                "module " + SignatureWriter.bold(module.name()) + directives,
                commentsOn(url, null).read(path),
                false,
                sourceOf(path),
                packages.stream()
                        .filter(exported -> exported.owner().equals(module.name()))
                        .toList(),
                List.of());
    }

    private Declaration readPackage(String name, List<TypeElement> types) {
        PackageElement element = types.isEmpty()
                ? sources.elements.getPackageElement(name)
                : sources.elements.getPackageOf(types.getFirst());
        String url = addresses.ofPackage(name).orElseThrow();
        Comment comment = commentsOn(url, null).read(element);
        noteIfUndocumented(element, name, comment);
        return new Declaration(
                "package",
                scope.moduleOf(name).map(ModuleInfo::name).orElse(""),
                name.isEmpty() ? "(unnamed)" : name,
                new Target(name, url, List.of(), sources.elements.isDeprecated(element)),
                signatureOf(element).ofPackage(),
                comment,
                false,
                sources.pathOf(element).flatMap(this::sourceOf),
                types.stream()
                        .map(this::readType)
                        .sorted(Comparator.comparing(Declaration::name, String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                List.of());
    }

    private Declaration readType(TypeElement type) {
        String name = Addresses.nameOf(type);
        String url = addresses.ofType(type).orElseThrow();
        CommentReader comments = commentsOn(url, type);
        Comment comment = comments.read(type);
        noteIfUndocumented(type, name, comment);
        SignatureWriter signature = signatureOf(type);

        List<Inherited> inherited = new ArrayList<>();
        hierarchy
                .inheritedBy(type)
                .forEach((ancestor, members) -> inherited.add(new Inherited(
                        signature.link(ancestor),
                        members.stream()
                                .map(member -> targetOf(member, ancestor))
                                .toList())));
        List<TypeElement> supertypes = hierarchy.ancestorsOf(type).stream()
                .filter(ancestor -> !scope.isConcealed(ancestor) && !Hierarchy.isObject(ancestor))
                .toList();
        return new Declaration(
                SignatureWriter.keywordOf(type),
                scope.packageOf(type),
                name,
                new Target(name, url, List.of(), sources.elements.isDeprecated(type)),
                signature.ofType(),
                comment.with(
                        Section.ofLinks("apiSupertypes", linksTo(supertypes, signature)),
                        Section.ofLinks("apiSubtypes", linksTo(subtypes.getOrDefault(type, List.of()), signature))),
                false,
                sources.pathOf(type).flatMap(this::sourceOf),
                hierarchy.membersOf(type).stream()
                        .map(member -> readMember(member, type, comments))
                        .sorted(MEMBER_ORDER)
                        .toList(),
                inherited);
    }

    private static List<String> linksTo(List<TypeElement> types, SignatureWriter signature) {
        return types.stream()
                .sorted(Comparator.comparing(Addresses::nameOf))
                .map(type -> "<code>" + signature.link(type) + "</code>")
                .toList();
    }

    private Declaration readMember(Element member, TypeElement type, CommentReader comments) {
        Comment comment = comments.read(member);
        for (RecordComponentElement component : type.getRecordComponents()) {
            if (comment.isEmpty() && member.equals(component.getAccessor())) {
                comment = comments.readAccessor(component);
            }
        }
        List<ExecutableElement> overridden =
                member instanceof ExecutableElement method ? hierarchy.overriddenBy(method) : List.of();
        // A method from the class path may well have a comment, which cannot be seen here.
        boolean mayInherit =
                overridden.stream().anyMatch(method -> sources.pathOf(method).isEmpty())
                        || (member.getAnnotation(Override.class) != null && hierarchy.isIncomplete(type));
        if (!mayInherit) {
            noteIfUndocumented(
                    member, Addresses.nameOf(Scope.ownerOf(member)) + "#" + SignatureWriter.labelOf(member), comment);
        }
        return new Declaration(
                kindOf(member),
                Addresses.nameOf(type),
                SignatureWriter.labelOf(member),
                targetOf(member, type),
                signatureOf(member).ofMember(type),
                comment.with(Section.ofLinks("apiOverrides", linksTo(overridden))),
                member instanceof VariableElement field && field.getConstantValue() != null,
                sources.pathOf(member).flatMap(this::sourceOf),
                List.of(),
                List.of());
    }

    /** Of the classes, only the nearest is worth naming. */
    private List<String> linksTo(List<ExecutableElement> overridden) {
        List<String> links = new ArrayList<>();
        boolean hasClass = false;
        for (ExecutableElement method : overridden) {
            TypeElement owner = Scope.ownerOf(method);
            if (!scope.isConcealed(owner) && !(hasClass && owner.getKind().isClass())) {
                hasClass |= owner.getKind().isClass();
                links.add(SiteLinks.link(
                        addresses.ofMember(method, owner),
                        "<code>" + Addresses.nameOf(owner) + "." + method.getSimpleName() + "</code>"));
            }
        }
        return links;
    }

    private static String kindOf(Element member) {
        return switch (member.getKind()) {
            case ENUM_CONSTANT -> "constant";
            case FIELD -> "field";
            case CONSTRUCTOR -> "constructor";
            default -> "method";
        };
    }

    /** All subtypes share these, since a large library lists each member dozens of times. */
    private Target targetOf(Element member, TypeElement shownIn) {
        return targets.computeIfAbsent(shownIn, _ -> new HashMap<>())
                .computeIfAbsent(
                        member,
                        _ -> new Target(
                                SignatureWriter.nameOf(member),
                                addresses.ofMember(member, shownIn).orElse(""),
                                requireNonNull(addresses.anchorsOn(shownIn).get(member)),
                                sources.elements.isDeprecated(member)));
    }

    private void noteIfUndocumented(Element element, String name, Comment comment) {
        Optional<TreePath> path = sources.pathOf(element);
        if (comment.isEmpty() && path.isPresent() && sources.elements.getOrigin(element) == Elements.Origin.EXPLICIT) {
            warnings.add(sources.locate(path.get()).warning("undocumented", "'" + name + "' has no comment"));
        }
    }

    private Optional<Location> sourceOf(TreePath path) {
        return sources.fileOf(path).isInJar() ? Optional.empty() : Optional.of(sources.locate(path));
    }

    private CommentReader commentsOn(String page, @Nullable TypeElement type) {
        return new CommentReader(tools, hierarchy, type, page);
    }

    private SignatureWriter signatureOf(Element element) {
        return new SignatureWriter(sources, hierarchy, addresses, element);
    }
}
