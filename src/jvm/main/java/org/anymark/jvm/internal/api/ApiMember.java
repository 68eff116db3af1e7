package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Something with a name inside a type, or a Kotlin declaration outside any. A constructor has its type's simple name.
 *
 * @param parameters the full names of a method's types
 */
public record ApiMember(String name, Kind kind, List<String> parameters, String url, boolean isDeprecated) {
    /** In a list of parameters, it stands where the method has a type variable. */
    static final String ANY_TYPE = "?";

    public enum Kind {
        /** A field, or whatever else takes no parentheses. */
        FIELD,
        /** One method or constructor. */
        METHOD,
        /** All members of a name, which share one address. Dokka documents them so. */
        ALL_OF_NAME
    }

    /** @param anchor as Javadoc makes it, such as {@code litres} or {@code boil(int,java.lang.String)} */
    public static ApiMember ofAnchor(String anchor, String typeName, String url) {
        int open = anchor.indexOf('(');
        if (open < 0 || !anchor.endsWith(")")) {
            return new ApiMember(anchor, Kind.FIELD, List.of(), url, false);
        }
        String name = anchor.startsWith("<init>") ? typeName : anchor.substring(0, open);
        return new ApiMember(name, Kind.METHOD, Signatures.parametersOf(anchor), url, false);
    }

    static ApiMember allOfName(String name, String url) {
        return new ApiMember(name, Kind.ALL_OF_NAME, List.of(), url, false);
    }

    public ApiMember deprecatedIf(boolean deprecated) {
        return new ApiMember(name, kind, parameters, url, deprecated);
    }

    boolean takes(List<String> typed) {
        return kind == Kind.ALL_OF_NAME || (kind == Kind.METHOD && Signatures.match(typed, parameters));
    }

    /**
     * The same for a subtype that has filled in the method's type variables, as {@code Shelf extends Store<String>} does for
     * {@code put(T)}.
     */
    boolean takes(List<String> typed, Set<String> typeArguments) {
        if (kind != Kind.METHOD || typed.size() != parameters.size()) {
            return false;
        }
        List<String> asDeclared = new ArrayList<>(typed);
        for (int i = 0; i < typed.size(); i++) {
            if (hasTypeVariableAt(i) && typeArguments.contains(ApiType.simpleName(typed.get(i)))) {
                asDeclared.set(i, parameters.get(i));
            }
        }
        return takes(asDeclared);
    }

    /** The typed parameters, with {@link #ANY_TYPE} for each that only names a type variable, which a class file has erased. */
    List<String> withoutTypeVariables(List<String> typed) {
        List<String> known = new ArrayList<>(typed);
        for (int i = 0; kind == Kind.METHOD && i < typed.size(); i++) {
            if (hasTypeVariableAt(i)) {
                known.set(i, ANY_TYPE);
            }
        }
        return known;
    }

    /** An anchor spells every class with its package. */
    private boolean hasTypeVariableAt(int index) {
        String type = parameters.get(index).replace("...", "");
        return !type.isEmpty() && Character.isUpperCase(type.charAt(0)) && !type.contains(".");
    }

    /** How a reference names it after the {@code #}. */
    String spelling() {
        return spelling(parameters.stream().map(Signatures::withoutPackage).toList());
    }

    /** With the packages of its parameters' types. */
    String fullSpelling() {
        return spelling(parameters);
    }

    private String spelling(List<String> types) {
        return kind == Kind.METHOD ? name + "(" + String.join(", ", types) + ")" : name;
    }
}
