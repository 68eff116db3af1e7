package org.anymark.jvm.internal.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A reference's label, read as the name of a package, type or member.
 *
 * @param path the names between the dots, and last the one after a {@code #}
 * @param hasHash whether a {@code #} says that the last name is a member
 * @param parameters the types between its parentheses, if it has any
 * @param hasBackticks whether it is written as code
 */
record ApiName(List<String> path, boolean hasHash, Optional<List<String>> parameters, boolean hasBackticks) {
    /** As in {@code java.base/java.util.List}. Both sides need a dot, or it would be {@code Input/Output}. */
    private static final Pattern MODULE = Pattern.compile("^[a-z]\\w*+\\.[\\w.]++/(?=[a-z]\\w*+\\.)");

    private static final Set<String> PRIMITIVES =
            Set.of("boolean", "byte", "char", "double", "float", "int", "long", "short");

    /** These make {@code Kettle.java} a file and {@code Acme.com} a host, where {@code Kettle.boil} is a member. */
    private static final Set<String> FILE_ENDINGS = Set.of(
            "class",
            "com",
            "css",
            "dev",
            "gradle",
            "groovy",
            "htm",
            "html",
            "io",
            "jar",
            "java",
            "jpg",
            "js",
            "json",
            "kt",
            "kts",
            "md",
            "net",
            "org",
            "pdf",
            "png",
            "properties",
            "proto",
            "py",
            "rs",
            "scala",
            "sh",
            "svg",
            "swift",
            "toml",
            "ts",
            "txt",
            "xml",
            "yaml",
            "yml",
            "zip");

    /** Empty if the label cannot be such a name. */
    static Optional<ApiName> parse(String label) {
        String text = label.strip();
        boolean hasBackticks = text.length() > 2 && text.startsWith("`") && text.endsWith("`");
        if (hasBackticks) {
            text = text.substring(1, text.length() - 1).strip();
        }
        if (text.startsWith("@")) {
            text = text.substring(1);
        }
        text = MODULE.matcher(text).replaceFirst("");
        Optional<List<String>> parameters = Optional.empty();
        int open = text.indexOf('(');
        if (open >= 0 && text.endsWith(")")) {
            parameters = Optional.of(Signatures.parametersOf(text));
            text = text.substring(0, open);
        }
        text = Signatures.withoutTypeArguments(text);

        int hash = text.lastIndexOf('#');
        boolean hasHash = hash > text.lastIndexOf('.');
        if (hasHash) {
            text = text.substring(0, hash) + "." + text.substring(hash + 1);
        }
        List<String> path = List.of(text.split("\\.", -1));
        if (!path.stream().allMatch(ApiName::isIdentifier)) {
            return Optional.empty();
        }
        ApiName name = new ApiName(path, hasHash, parameters, hasBackticks);
        return name.isWordWithEnding() ? Optional.empty() : Optional.of(name);
    }

    /** The whole path, with dots. */
    String dotted() {
        return String.join(".", path);
    }

    /** All but the last name, which is the type if this is a member. */
    String owner() {
        return String.join(".", path.subList(0, path.size() - 1));
    }

    String last() {
        return path.get(path.size() - 1);
    }

    /** Whether it is one word in lower case with nothing that marks it as code, such as {@code [test]}. */
    boolean isPlainWord() {
        return path.size() == 1 && !hasBackticks && parameters.isEmpty() && !hasCapital(last());
    }

    boolean isFileName() {
        return path.size() > 1 && !hasHash && parameters.isEmpty() && FILE_ENDINGS.contains(last());
    }

    /** As {@code Element(s)}, which calls no constructor. */
    private boolean isWordWithEnding() {
        if (path.size() > 1
                || hasBackticks
                || parameters.isEmpty()
                || parameters.get().size() != 1) {
            return false;
        }
        String ending = parameters.get().get(0);
        return isIdentifier(ending) && !hasCapital(ending) && !PRIMITIVES.contains(ending);
    }

    private static boolean hasCapital(String word) {
        return word.codePoints().anyMatch(Character::isUpperCase);
    }

    private static boolean isIdentifier(String word) {
        return !word.isEmpty()
                && Character.isJavaIdentifierStart(word.codePointAt(0))
                && word.codePoints().allMatch(Character::isJavaIdentifierPart);
    }
}
