package org.anymark.jvm.internal.reference;

import java.lang.annotation.Documented;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.jvm.internal.api.Signatures;
import org.anymark.site.support.Escaping;

/** Writes one declaration as Java, in HTML. Types are links, and the declared name is bold. */
final class SignatureWriter {
    /** A longer signature gets a line for each parameter or clause. */
    private static final int LONGEST_LINE = 68;

    private static final String INDENT = "\n    ";

    /** The others say how something is implemented, and javadoc leaves them out too. */
    private static final Set<Modifier> SHOWN_MODIFIERS =
            EnumSet.complementOf(EnumSet.of(Modifier.NATIVE, Modifier.SYNCHRONIZED, Modifier.STRICTFP));

    private final ParsedSources sources;
    private final Hierarchy hierarchy;
    private final Addresses addresses;
    private final Element declared;

    SignatureWriter(ParsedSources sources, Hierarchy hierarchy, Addresses addresses, Element declared) {
        this.sources = sources;
        this.hierarchy = hierarchy;
        this.addresses = addresses;
        this.declared = declared;
    }

    static String keywordOf(TypeElement type) {
        return switch (type.getKind()) {
            case INTERFACE -> "interface";
            case ENUM -> "enum";
            case RECORD -> "record";
            case ANNOTATION_TYPE -> "@interface";
            default -> "class";
        };
    }

    /** A member as people name it, in plain text: {@code litres} or {@code pour(List, String...)}. */
    static String labelOf(Element member) {
        if (!(member instanceof ExecutableElement method)) {
            return nameOf(member);
        }
        StringJoiner parameters = new StringJoiner(", ");
        method.getParameters().forEach(parameter -> parameters.add(shortName(parameter.asType())));
        return nameOf(member) + "(" + withDots(parameters.toString(), method.isVarArgs()) + ")";
    }

    /** A constructor goes by the name of its class. */
    static String nameOf(Element member) {
        Element named = member.getKind() == ElementKind.CONSTRUCTOR ? Scope.ownerOf(member) : member;
        return named.getSimpleName().toString();
    }

    String ofPackage() {
        return annotationLines(declared.asType()) + "package "
                + bold(((PackageElement) declared).getQualifiedName().toString());
    }

    String ofType() {
        TypeElement type = (TypeElement) declared;
        String head = modifiers() + keywordOf(type) + " " + bold(Addresses.nameOf(type))
                + typeParameters(type.getTypeParameters());
        if (type.getKind() == ElementKind.RECORD) {
            boolean isVarArgs = ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                    .anyMatch(constructor ->
                            constructor.isVarArgs() && sources.elements.isCanonicalConstructor(constructor));
            List<String> components = new ArrayList<>();
            for (RecordComponentElement component : type.getRecordComponents()) {
                boolean isLast = components.size() == type.getRecordComponents().size() - 1;
                components.add(variable(component, component.asType(), isLast && isVarArgs));
            }
            head = withParameters(head, components);
        }
        List<DeclaredType> extended = new ArrayList<>();
        List<DeclaredType> implemented = new ArrayList<>();
        for (DeclaredType supertype : hierarchy.shownSupertypesOf(type)) {
            if (!isImplied(supertype)) {
                (isImplementedBy(type, supertype) ? implemented : extended).add(supertype);
            }
        }
        List<? extends TypeMirror> permitted = type.getPermittedSubclasses().stream()
                .filter(subtype -> addresses
                        .ofType((TypeElement) sources.types.asElement(subtype))
                        .isPresent())
                .map(sources.types::erasure)
                .toList();
        return annotationLines(type.asType())
                + withClauses(
                        head,
                        clause("extends", extended),
                        clause("implements", implemented),
                        clause("permits", permitted));
    }

    /** @param shownIn the type whose page it is on, which may have inherited it */
    String ofMember(TypeElement shownIn) {
        TypeMirror type = hierarchy.typeIn(shownIn, declared);
        if (declared instanceof ExecutableElement method) {
            return ofMethod(method, (ExecutableType) type);
        }
        String name = bold(nameOf(declared));
        if (declared.getKind() == ElementKind.ENUM_CONSTANT) {
            return annotationLines(type) + name;
        }
        Object value = ((VariableElement) declared).getConstantValue();
        String initialiser = value == null ? "" : " = " + Escaping.html(literal(value, sources.elements));
        return annotationLines(type) + modifiers() + type(type) + " " + name + initialiser;
    }

    /** A constant as it would be typed. */
    static String literal(Object value, Elements elements) {
        // The compiler would write a byte in hexadecimal, with a cast.
        return value instanceof Byte || value instanceof Short
                ? value.toString()
                : elements.getConstantExpression(value);
    }

    /** A type's name as a link, without type arguments. */
    String link(TypeElement type) {
        if (type.asType().getKind() != TypeKind.ERROR) {
            return SiteLinks.link(addresses.ofType(type), Escaping.html(Addresses.nameOf(type)));
        }
        String fullName = sources.fullName((DeclaredType) type.asType(), declared);
        return SiteLinks.link(
                addresses.foreignType(fullName).map(ApiType::url), Escaping.html(Signatures.withoutPackage(fullName)));
    }

    private String ofMethod(ExecutableElement method, ExecutableType type) {
        StringBuilder head = new StringBuilder(modifiers());
        if (!method.getTypeParameters().isEmpty()) {
            head.append(typeParameters(method.getTypeParameters())).append(' ');
        }
        if (method.getKind() == ElementKind.METHOD) {
            head.append(type(type.getReturnType())).append(' ');
        }
        head.append(bold(nameOf(method)));
        List<String> parameters = new ArrayList<>();
        int count = method.getParameters().size();
        for (int i = 0; i < count; i++) {
            parameters.add(variable(
                    method.getParameters().get(i),
                    type.getParameterTypes().get(i),
                    method.isVarArgs() && i == count - 1));
        }
        AnnotationValue fallback = method.getDefaultValue();
        String defaultClause = fallback == null ? "" : "default " + Escaping.html(fallback.toString());
        return annotationLines(type.getReturnType())
                + withClauses(
                        withParameters(head.toString(), parameters),
                        clause("throws", type.getThrownTypes()),
                        defaultClause);
    }

    private String variable(Element variable, TypeMirror type, boolean isVarArgs) {
        return annotations(variable, type, " ") + withDots(type(type), isVarArgs) + " " + variable.getSimpleName();
    }

    private static String withDots(String type, boolean isVarArgs) {
        return isVarArgs && type.endsWith("[]") ? type.substring(0, type.length() - "[]".length()) + "..." : type;
    }

    private static String withParameters(String head, List<String> parameters) {
        String oneLine = head + "(" + String.join(", ", parameters) + ")";
        if (parameters.isEmpty() || fits(oneLine)) {
            return oneLine;
        }
        return head + "(" + INDENT + String.join("," + INDENT, parameters) + ")";
    }

    private static String withClauses(String head, String... clauses) {
        List<String> parts = new ArrayList<>(List.of(head));
        Stream.of(clauses).filter(clause -> !clause.isEmpty()).forEach(parts::add);
        String oneLine = String.join(" ", parts);
        return parts.size() == 1 || fits(oneLine) ? oneLine : String.join(INDENT, parts);
    }

    private static boolean fits(String html) {
        return PlainText.of(html).length() <= LONGEST_LINE;
    }

    private String clause(String keyword, List<? extends TypeMirror> types) {
        return types.isEmpty() ? "" : keyword + " " + types(types, ", ");
    }

    private static boolean isImplementedBy(TypeElement type, DeclaredType supertype) {
        if (type.getKind().isInterface()) {
            return false;
        }
        // Of a missing type, only its place in the declaration tells what it is.
        return supertype.getKind() == TypeKind.ERROR
                ? type.getInterfaces().contains(supertype)
                : supertype.asElement().getKind().isInterface();
    }

    private static boolean isImplied(DeclaredType supertype) {
        String name = ((TypeElement) supertype.asElement()).getQualifiedName().toString();
        return Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record", "java.lang.annotation.Annotation")
                .contains(name);
    }

    private String modifiers() {
        Set<Modifier> shown = new TreeSet<>(declared.getModifiers());
        shown.retainAll(SHOWN_MODIFIERS);
        if (declared instanceof TypeElement && declared.getKind() != ElementKind.CLASS) {
            shown.removeAll(Set.of(Modifier.ABSTRACT, Modifier.STATIC, Modifier.FINAL));
            if (declared.getKind() == ElementKind.ENUM) {
                shown.remove(Modifier.SEALED);
            }
        } else if (declared.getEnclosingElement() instanceof TypeElement owner
                && owner.getKind().isInterface()) {
            shown.removeAll(Set.of(Modifier.PUBLIC, Modifier.ABSTRACT));
        }
        StringBuilder text = new StringBuilder();
        shown.forEach(modifier -> text.append(modifier).append(' '));
        return text.toString();
    }

    private String typeParameters(List<? extends TypeParameterElement> parameters) {
        StringJoiner list = new StringJoiner(", ", "&lt;", "&gt;").setEmptyValue("");
        for (TypeParameterElement parameter : parameters) {
            String bounds = types(parameter.getBounds(), " &amp; ");
            boolean isUnbounded = PlainText.of(bounds).equals("Object") || bounds.isEmpty();
            list.add(parameter.getSimpleName() + (isUnbounded ? "" : " extends " + bounds));
        }
        return list.toString();
    }

    private String types(List<? extends TypeMirror> types, String separator) {
        StringJoiner list = new StringJoiner(separator);
        types.forEach(type -> list.add(type(type)));
        return list.toString();
    }

    private String type(TypeMirror type) {
        String annotations = annotations(type.getAnnotationMirrors(), " ");
        return switch (type) {
            case ArrayType array ->
                type(array.getComponentType()) + (annotations.isEmpty() ? "" : " " + annotations) + "[]";
            case DeclaredType generic
            when !generic.getTypeArguments().isEmpty() ->
                annotations + link((TypeElement) generic.asElement()) + "&lt;" + types(generic.getTypeArguments(), ", ")
                        + "&gt;";
            case DeclaredType plain -> annotations + link((TypeElement) plain.asElement());
            case WildcardType wildcard
            when wildcard.getExtendsBound() != null -> annotations + "? extends " + type(wildcard.getExtendsBound());
            case WildcardType wildcard
            when wildcard.getSuperBound() != null -> annotations + "? super " + type(wildcard.getSuperBound());
            default -> annotations + shortName(type);
        };
    }

    private static String shortName(TypeMirror type) {
        return switch (type) {
            case ArrayType array -> shortName(array.getComponentType()) + "[]";
            case DeclaredType declaredType -> Addresses.nameOf((TypeElement) declaredType.asElement());
            case TypeVariable variable -> variable.asElement().getSimpleName().toString();
            case WildcardType _ -> "?";
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    private String annotationLines(TypeMirror type) {
        return annotations(declared, type, "\n");
    }

    /** An annotation that applies to both a declaration and its type is written once, with the type. */
    private String annotations(Element element, TypeMirror type, String after) {
        List<AnnotationMirror> own = new ArrayList<>(element.getAnnotationMirrors());
        for (AnnotationMirror onType : type.getAnnotationMirrors()) {
            own.removeIf(annotation -> annotation
                    .getAnnotationType()
                    .asElement()
                    .equals(onType.getAnnotationType().asElement()));
        }
        return annotations(own, after);
    }

    private String annotations(List<? extends AnnotationMirror> annotations, String after) {
        StringBuilder html = new StringBuilder();
        for (AnnotationMirror annotation : annotations) {
            TypeElement type = (TypeElement) annotation.getAnnotationType().asElement();
            if (type.getAnnotation(Documented.class) != null) {
                html.append('@')
                        .append(link(type))
                        .append(Escaping.html(valuesOf(annotation)))
                        .append(after);
            }
        }
        return html.toString();
    }

    private static String valuesOf(AnnotationMirror annotation) {
        StringJoiner values = new StringJoiner(", ", "(", ")").setEmptyValue("");
        annotation.getElementValues().forEach((element, value) -> {
            boolean needsName = annotation.getElementValues().size() > 1
                    || !element.getSimpleName().contentEquals("value");
            values.add(needsName ? element.getSimpleName() + " = " + value : value.toString());
        });
        return values.toString();
    }

    static String bold(String name) {
        return "<b>" + Escaping.html(name) + "</b>";
    }
}
