package org.anymark.site.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;

/** Splits a file, a type's body or a run of statements into its parts, without looking into their braces. */
public final class JavaDeclarations {
    private static final Set<String> MODIFIERS = Set.of(
            "public",
            "protected",
            "private",
            "static",
            "final",
            "abstract",
            "default",
            "native",
            "synchronized",
            "transient",
            "volatile",
            "strictfp",
            "sealed");

    /** These would pass for a type or a constructor's name, as in {@code return size();} and {@code if (hot) {}}. */
    private static final Set<String> STATEMENT_KEYWORDS = Set.of(
            "assert",
            "break",
            "case",
            "catch",
            "continue",
            "do",
            "else",
            "finally",
            "for",
            "if",
            "new",
            "return",
            "super",
            "switch",
            "synchronized",
            "this",
            "throw",
            "try",
            "while",
            "yield");

    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum");
    private static final Set<String> AFTER_VARIABLE = Set.of("=", ";", ",", "[");
    private static final Set<String> IN_TYPE_ARGUMENTS = Set.of(".", ",", "?", "&", "[", "@");

    private final JavaTokens tokens;

    public JavaDeclarations(JavaTokens tokens) {
        this.tokens = tokens;
    }

    /** The parts that stand outside all braces. */
    public List<JavaDeclaration> topLevel() {
        return between(0, tokens.size());
    }

    /** The members of a type, without an enum's constants. */
    List<JavaDeclaration> membersOf(JavaDeclaration type) {
        int brace = tokens.find("{", type.name(), type.end());
        int closingBrace = type.end() - 1;
        if (tokens.is(type.head(), "enum")) {
            return between(tokens.find(";", brace + 1, closingBrace) + 1, closingBrace);
        }
        return between(brace + 1, closingBrace);
    }

    /** The parts from one token up to another, such as those of a block. */
    public List<JavaDeclaration> between(int from, int limit) {
        List<JavaDeclaration> parts = new ArrayList<>();
        int index = from;
        while (index < limit) {
            JavaDeclaration part = read(index, limit);
            parts.add(part);
            index = part.end();
        }
        return parts;
    }

    private JavaDeclaration read(int first, int limit) {
        int head = skipModifiers(first);
        int end = endOfPart(head, limit);
        int typeName = nameOfDeclaredType(head);
        if (typeName >= 0) {
            return new JavaDeclaration(Kind.TYPE, first, head, typeName, end);
        }
        Optional<Kind> nameless = kindByKeyword(head);
        if (nameless.isPresent()) {
            return new JavaDeclaration(nameless.get(), first, head, head, end);
        }
        int type = skipTypeArguments(head);
        if (startsConstructor(type)) {
            return new JavaDeclaration(Kind.CONSTRUCTOR, first, head, type, end);
        }
        int name = skipType(type);
        boolean hasTypeAndName = name > type && tokens.isWord(name);
        if (hasTypeAndName && tokens.is(name + 1, "(")) {
            return new JavaDeclaration(Kind.METHOD, first, head, name, end);
        }
        if (hasTypeAndName && AFTER_VARIABLE.contains(tokens.text(name + 1))) {
            return new JavaDeclaration(Kind.VARIABLE, first, head, name, end);
        }
        return new JavaDeclaration(Kind.STATEMENT, first, head, head, end);
    }

    /** A part ends at a semicolon or with a block. Braces in a value, as in {@code int[] a = {1};}, are no block. */
    private int endOfPart(int head, int limit) {
        boolean isInValue = false;
        for (int index = head; index < limit; index = tokens.skip(index)) {
            isInValue |= tokens.is(index, "=") || tokens.is(index, "default") || tokens.is(head, "new");
            if (tokens.is(index, ";") || (tokens.is(index, "{") && !isInValue)) {
                return Math.min(tokens.skip(index), limit);
            }
        }
        return limit;
    }

    private Optional<Kind> kindByKeyword(int head) {
        if (tokens.is(head, "package")) {
            return Optional.of(Kind.PACKAGE);
        }
        if (tokens.is(head, "import")) {
            return Optional.of(Kind.IMPORT);
        }
        if (tokens.is(head, "{") && tokens.is(head - 1, "static")) {
            return Optional.of(Kind.STATIC_INITIALIZER);
        }
        int keyword = tokens.is(head, "open") ? head + 1 : head;
        if (tokens.is(keyword, "module") && tokens.isWord(keyword + 1)) {
            return Optional.of(Kind.MODULE);
        }
        return Optional.empty();
    }

    /** Returns -1 unless a type is declared here. */
    private int nameOfDeclaredType(int head) {
        if (tokens.is(head, "@")) {
            return head + 2;
        }
        boolean isRecord = tokens.is(head, "record") && tokens.isWord(head + 1);
        if (isRecord || TYPE_KEYWORDS.contains(tokens.text(head))) {
            return head + 1;
        }
        return -1;
    }

    /** A record's compact constructor has no parentheses. */
    private boolean startsConstructor(int name) {
        int afterParameters = tokens.is(name + 1, "(") ? tokens.skip(name + 1) : name + 1;
        return isName(name) && (tokens.is(afterParameters, "{") || tokens.is(afterParameters, "throws"));
    }

    private boolean isName(int index) {
        return tokens.isWord(index) && !STATEMENT_KEYWORDS.contains(tokens.text(index));
    }

    /** Skips modifiers and annotations. */
    int skipModifiers(int from) {
        int index = skipAnnotations(from);
        while (true) {
            if (tokens.is(index, "non") && tokens.is(index + 1, "-")) {
                index += 2;
            }
            if (!isModifier(index)) {
                return index;
            }
            index = skipAnnotations(index + 1);
        }
    }

    /** {@code synchronized (lock)} starts a statement, and {@code sealed} may name a variable. */
    private boolean isModifier(int index) {
        int next = index + 1;
        boolean startsDeclaration =
                tokens.isWord(next) || tokens.is(next, "@") || tokens.is(next, "<") || tokens.is(next, "{");
        return startsDeclaration && MODIFIERS.contains(tokens.text(index));
    }

    int skipAnnotations(int from) {
        int index = from;
        while (tokens.is(index, "@") && !tokens.is(index + 1, "interface")) {
            index += 2;
            while (tokens.is(index, ".")) {
                index += 2;
            }
            if (tokens.is(index, "(")) {
                index = tokens.skip(index);
            }
        }
        return index;
    }

    /** Skips a type such as {@code Map.Entry<K, V>[]}, or returns {@code from} if there is none. */
    private int skipType(int from) {
        int index = skipAnnotations(from);
        if (!isName(index)) {
            return from;
        }
        index = skipTypeArguments(index + 1);
        while (tokens.is(index, ".") && isName(skipAnnotations(index + 1))) {
            index = skipTypeArguments(skipAnnotations(index + 1) + 1);
        }
        while (tokens.is(skipAnnotations(index), "[")) {
            index = tokens.skip(skipAnnotations(index));
        }
        return index;
    }

    /** Skips {@code <K, V>}, or returns {@code from} if there is none, or if the sign means "less than". */
    public int skipTypeArguments(int from) {
        if (!tokens.is(from, "<")) {
            return from;
        }
        int depth = 0;
        int index = from;
        do {
            if (tokens.is(index, "<")) {
                depth++;
            } else if (tokens.is(index, ">")) {
                depth--;
            } else if (!tokens.isWord(index) && !IN_TYPE_ARGUMENTS.contains(tokens.text(index))) {
                return from;
            }
            index = Math.max(tokens.skip(index), skipAnnotations(index));
        } while (depth > 0);
        return index;
    }
}
