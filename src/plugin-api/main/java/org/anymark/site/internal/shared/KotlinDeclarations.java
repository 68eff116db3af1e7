package org.anymark.site.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;

/** Splits Kotlin into its parts, as {@link JavaDeclarations} does Java. A line break ends a part, unless that is unfinished. */
public final class KotlinDeclarations {
    private static final Set<String> MODIFIERS = words("""
            public protected private internal abstract final open override sealed data enum annotation inner value companion
            const lateinit inline suspend infix operator tailrec external expect actual""");
    private static final Set<String> NEEDS_MORE = words(". , = : + - * / % & | < else do in is as by to");
    private static final Set<String> GOES_ON = words(". ? : & | = { else catch finally as by where");
    private static final Set<String> WITH_CONDITION = words("if for while");
    private static final int MAX_NESTING = 32;

    private final JavaTokens tokens;

    /** @param tokens made by {@link JavaTokens#ofKotlin} */
    public KotlinDeclarations(JavaTokens tokens) {
        this.tokens = tokens;
    }

    private static Set<String> words(String list) {
        return Set.of(list.split("\\s", -1));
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

    /** The functions of the file and of its types. An extension counts as a member of the type that it extends. */
    public List<JavaMethod> functions() {
        List<JavaMethod> functions = new ArrayList<>();
        collect(0, tokens.size(), List.of(), functions);
        return functions;
    }

    private void collect(int from, int limit, List<String> owners, List<JavaMethod> functions) {
        for (JavaDeclaration part : between(from, limit)) {
            List<String> inner = new ArrayList<>(owners);
            if (part.kind() == Kind.METHOD) {
                if (tokens.is(part.name() - 1, ".") && tokens.isWord(part.name() - 2)) {
                    inner.add(tokens.text(part.name() - 2));
                }
                functions.add(function(part, inner));
            } else if (part.kind() == Kind.TYPE && owners.size() < MAX_NESTING) {
                // The members of a companion without a name are known by the name of its class.
                if (tokens.isWord(part.name())) {
                    inner.add(tokens.text(part.name()));
                }
                collect(tokens.find("{", part.head(), part.end()) + 1, part.end() - 1, inner, functions);
            }
        }
    }

    private JavaMethod function(JavaDeclaration part, List<String> owners) {
        int afterParameters = tokens.skip(part.name() + 1);
        List<String> parameters = new ArrayList<>();
        int colon = tokens.find(":", part.name() + 2, afterParameters);
        while (colon < afterParameters) {
            parameters.add(typeAt(colon + 1));
            colon = tokens.find(":", tokens.find(",", colon, afterParameters), afterParameters);
        }
        int end = tokens.end(part.end() - 1);
        int equals = tokens.find("=", afterParameters, part.end());
        Optional<JavaMethod.Body> body = JavaMethod.blockIn(tokens, afterParameters, equals);
        if (equals < part.end()) {
            body = Optional.of(new JavaMethod.Body(tokens.end(equals), end));
        }
        String name = tokens.text(part.name());
        return new JavaMethod(owners, name, parameters, parameters, tokens.start(part.first()), end, body);
    }

    /** The name of a type, without its arguments and its question mark. */
    private String typeAt(int first) {
        if (tokens.is(first, "(") || tokens.is(first, "suspend")) {
            return "Function";
        }
        StringBuilder name = new StringBuilder(tokens.text(first));
        for (int dot = first + 1; tokens.is(dot, "."); dot += 2) {
            if (tokens.is(dot + 1, "(")) {
                return "Function";
            }
            name.append('.').append(tokens.text(dot + 1));
        }
        return name.toString();
    }

    private JavaDeclaration read(int first, int limit) {
        if (tokens.is(first, "@") && tokens.is(first + 1, "file")) {
            return new JavaDeclaration(Kind.FILE_ANNOTATION, first, first, first, skipAnnotation(first));
        }
        int head = skipModifiers(first);
        if (tokens.is(head, "fun") && tokens.is(head + 1, "interface")) {
            head++;
        }
        int end = endOfPart(head, limit);
        int name = head + 1;
        Kind kind = switch (tokens.text(head)) {
            case "package" -> Kind.PACKAGE;
            case "import" -> Kind.IMPORT;
            case "class", "interface", "typealias" -> Kind.TYPE;
            case "object" -> tokens.isWord(name) || head > first ? Kind.TYPE : Kind.STATEMENT;
            case "val", "var" -> Kind.VARIABLE;
            case "fun" -> {
                name = tokens.find("(", head, end) - 1;
                yield name > head && tokens.isWord(name) ? Kind.METHOD : Kind.STATEMENT;
            }
            default -> Kind.STATEMENT;
        };
        return new JavaDeclaration(kind, first, head, name, end);
    }

    private int endOfPart(int head, int limit) {
        for (int index = head; index < limit; index = tokens.skip(index)) {
            int next = tokens.skip(index);
            if (tokens.is(index, ";") || (tokens.startsLine(next) && !goesOn(head, index))) {
                return Math.min(next, limit);
            }
        }
        return limit;
    }

    /** @param last the last token of a line, or the bracket whose partner that is */
    private boolean goesOn(int head, int last) {
        if (tokens.is(head, "import") || tokens.is(head, "package")) {
            return false;
        }
        String text = tokens.text(last);
        boolean isIncrement = (text.equals("+") || text.equals("-")) && tokens.is(last - 1, text);
        boolean isCondition = text.equals("(") && WITH_CONDITION.contains(tokens.text(last - 1));
        if ((NEEDS_MORE.contains(text) && !isIncrement) || (isCondition && !tokens.is(head, "do"))) {
            return true;
        }
        int next = skipModifiers(tokens.skip(last));
        return switch (tokens.text(next)) {
            case "while" -> tokens.is(head, "do") && !isCondition;
            case "constructor" -> tokens.is(head, "class");
            case "get" -> tokens.is(next + 1, "(") && tokens.is(next + 2, ")");
            case "set" -> tokens.is(head, "var") && !tokens.is(next + 1, ".");
            default -> GOES_ON.contains(tokens.text(tokens.skip(last)));
        };
    }

    /** Skips annotations too. Most modifiers may also be names, as {@code data} is in {@code data.size}. */
    private int skipModifiers(int from) {
        int index = from;
        while (true) {
            if (tokens.is(index, "@")) {
                index = skipAnnotation(index);
            } else if (MODIFIERS.contains(tokens.text(index))
                    && (tokens.isWord(index + 1) || tokens.is(index + 1, "@"))
                    && !tokens.startsLine(index + 1)) {
                index++;
            } else {
                return index;
            }
        }
    }

    /** Skips one such as {@code @get:kotlin.jvm.JvmName("size")}. */
    private int skipAnnotation(int at) {
        int index = tokens.skip(at + 1);
        while (tokens.is(index, ".") || tokens.is(index, ":")) {
            index = tokens.skip(index + 1);
        }
        return tokens.is(index, "(") && !tokens.startsLine(index) ? tokens.skip(index) : index;
    }
}
