package org.anymark.site.internal.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;

/**
 * A method, a constructor or a Kotlin function in a source file.
 *
 * @param owners the simple names of the types that it stands in, from the outermost on
 * @param parameters their types as they are written, but without type arguments, and with {@code []} for {@code ...}
 * @param erasedParameters the same, with each of the method's own type variables replaced by its first bound
 * @param start the offset of its first annotation or modifier, which is after its Javadoc comment
 * @param end the offset just past its last brace or semicolon
 */
public record JavaMethod(
        List<String> owners,
        String name,
        List<String> parameters,
        List<String> erasedParameters,
        int start,
        int end,
        Optional<Body> body) {
    /** The offsets of what stands between the braces, or after Kotlin's equals sign. */
    public record Body(int start, int end) {}

    /** No real code comes near this, and it keeps the recursion shallow. */
    private static final int MAX_NESTING = 32;

    /** The methods of a file's types and their member types, in the file's order. Local and anonymous classes are left out. */
    public static List<JavaMethod> allIn(JavaTokens tokens) {
        List<JavaMethod> methods = new ArrayList<>();
        collect(tokens, new JavaDeclarations(tokens).topLevel(), List.of(), methods);
        return methods;
    }

    /** Reads the types of the list whose parenthesis opens at this token. The parameters need no names. */
    public static List<String> parametersAt(JavaTokens tokens, int parenthesis) {
        if (!tokens.is(parenthesis, "(")) {
            return List.of();
        }
        JavaDeclarations declarations = new JavaDeclarations(tokens);
        List<String> types = new ArrayList<>();
        int closing = tokens.skip(parenthesis) - 1;
        int index = parenthesis + 1;
        while (index < closing) {
            StringBuilder type = new StringBuilder();
            index = declarations.skipModifiers(index);
            while (index < closing && !tokens.is(index, ",")) {
                if (tokens.is(index, ".") && tokens.is(index + 1, ".")) {
                    type.append("[]");
                    index += 2;
                } else if (!tokens.isWord(index) || type.isEmpty() || type.charAt(type.length() - 1) == '.') {
                    // Any other word is the parameter's name.
                    type.append(tokens.text(index));
                }
                index = declarations.skipAnnotations(declarations.skipTypeArguments(index + 1));
            }
            types.add(type.toString());
            index++;
        }
        return List.copyOf(types);
    }

    static Optional<Body> blockIn(JavaTokens tokens, int from, int end) {
        int brace = tokens.find("{", from, end);
        if (brace == end) {
            return Optional.empty();
        }
        int bodyStart = tokens.end(brace);
        int bodyEnd = tokens.start(tokens.skip(brace) - 1);
        return Optional.of(new Body(bodyStart, bodyEnd));
    }

    private static void collect(
            JavaTokens tokens, List<JavaDeclaration> parts, List<String> owners, List<JavaMethod> methods) {
        for (JavaDeclaration part : parts) {
            String name = tokens.text(part.name());
            if (part.kind() == Kind.METHOD || part.kind() == Kind.CONSTRUCTOR) {
                List<String> parameters = parametersAt(tokens, part.name() + 1);
                methods.add(new JavaMethod(
                        owners,
                        name,
                        parameters,
                        erased(parameters, boundsAt(tokens, part.head())),
                        tokens.start(part.first()),
                        tokens.end(part.end() - 1),
                        blockIn(tokens, part.name(), part.end())));
            } else if (part.kind() == Kind.TYPE && owners.size() < MAX_NESTING) {
                List<String> inner = new ArrayList<>(owners);
                inner.add(name);
                collect(tokens, new JavaDeclarations(tokens).membersOf(part), List.copyOf(inner), methods);
            }
        }
    }

    /** Reads {@code <K extends Comparable<K>, V>} as K to Comparable, and V to Object. */
    private static Map<String, String> boundsAt(JavaTokens tokens, int opening) {
        JavaDeclarations declarations = new JavaDeclarations(tokens);
        Map<String, String> bounds = new HashMap<>();
        int closing = declarations.skipTypeArguments(opening) - 1;
        int index = opening;
        while (index < closing) {
            if (index == opening || tokens.is(index, ",")) {
                int variable = declarations.skipAnnotations(index + 1);
                bounds.put(tokens.text(variable), boundAfter(tokens, variable));
            }
            index = declarations.skipTypeArguments(tokens.skip(index));
        }
        return bounds;
    }

    private static String boundAfter(JavaTokens tokens, int variable) {
        if (!tokens.is(variable + 1, "extends")) {
            return "Object";
        }
        int index = new JavaDeclarations(tokens).skipAnnotations(variable + 2);
        StringBuilder bound = new StringBuilder(tokens.text(index));
        while (tokens.is(index + 1, ".")) {
            index += 2;
            bound.append('.').append(tokens.text(index));
        }
        return bound.toString();
    }

    private static List<String> erased(List<String> types, Map<String, String> bounds) {
        List<String> erased = new ArrayList<>();
        for (String type : types) {
            String element = type.replace("[]", "");
            erased.add(bounds.getOrDefault(element, element) + type.substring(element.length()));
        }
        return erased;
    }
}
