package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anymark.site.internal.shared.JavaDeclaration;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;
import org.anymark.site.internal.shared.JavaTokens;

/**
 * Makes a source file of a program. Its declarations and statements are sorted into this frame:
 *
 * <pre>{@code
 * package and imports
 * class $Example7 {
 *     static class $Code {
 *         types, fields, methods and constructors
 *         void $run() throws Throwable { statements }
 *     }
 * }
 * }</pre>
 *
 * <p>So the classes of each program have names of their own, and are still in the package that the example names.
 */
final class ProgramWrapper {
    static final String OUTER_CLASS = "$Example";
    static final String INNER_CLASS = "$Code";
    static final String METHOD = "$run";

    private final String outerClass;
    private final GeneratedSource source;
    private final List<Fragment> fragments;
    private final Set<String> usedByMembers = new HashSet<>();
    private final boolean hasStatements;

    private ProgramWrapper(Program program, int number) {
        this.outerClass = OUTER_CLASS + number;
        this.source = new GeneratedSource(number);
        this.fragments = Fragment.allOf(program);
        this.hasStatements = !all(Kind.STATEMENT).isEmpty();
        for (Fragment fragment : fragments) {
            if (isAlwaysMember(fragment)) {
                usedByMembers.addAll(fragment.words());
            }
        }
    }

    /** @param number tells the program from the others in the compiler's run */
    static GeneratedSource of(Program program, int number, List<String> imports) {
        ProgramWrapper wrapping = new ProgramWrapper(program, number);
        new FileHeader(wrapping.fragments, wrapping.outerClass + "." + wrapping.innerClass())
                .writeTo(wrapping.source, imports);
        wrapping.writeClass();
        return wrapping.source;
    }

    private void writeClass() {
        source.blameFirstLine();
        source.add("class " + outerClass + " { static class " + innerClass() + " {\n");
        List<Fragment> statements = new ArrayList<>();
        for (Fragment fragment : fragments) {
            if (isAlwaysMember(fragment) || (fragment.is(Kind.VARIABLE) && isField(fragment))) {
                writeMember(fragment);
            } else if (fragment.is(Kind.VARIABLE)) {
                writeFieldsFor(fragment);
                statements.add(fragment);
            } else if (fragment.is(Kind.STATEMENT)) {
                statements.add(fragment);
            }
        }
        writeMethodOf(statements);
        source.add("}}\n");
    }

    /** A constructor needs a class of its name. One with a small first letter is a method that lacks its result type. */
    private String innerClass() {
        return all(Kind.CONSTRUCTOR).stream()
                .map(Fragment::name)
                .filter(name -> !Character.isLowerCase(name.charAt(0)))
                .findFirst()
                .orElse(INNER_CLASS);
    }

    private static boolean isAlwaysMember(Fragment fragment) {
        return switch (fragment.declaration().kind()) {
            case TYPE, METHOD, CONSTRUCTOR, STATIC_INITIALIZER -> true;
            case VARIABLE ->
                fragment.hasAnyModifier("public", "protected", "private", "static", "volatile", "transient");
            default -> false;
        };
    }

    /** Decides for a variable whose modifiers would suit a local variable too. */
    private boolean isField(Fragment variable) {
        if (isInferred(variable)) {
            return false;
        }
        boolean isAnnotated = variable.hasAnyModifier("@");
        if (variable.hasInitializer()) {
            return isAnnotated && !hasStatements;
        }
        return isAnnotated || usedByMembers.contains(variable.name());
    }

    private static boolean isInferred(Fragment variable) {
        return variable.tokens().is(variable.declaration().head(), "var");
    }

    private void writeMember(Fragment member) {
        if (member.is(Kind.METHOD)) {
            writeMethod(member);
        } else if (member.is(Kind.TYPE) && !member.hasAnyModifier("static", "private", "protected")) {
            source.add("static ").copy(member);
        } else {
            source.copy(member);
        }
        source.add("\n");
    }

    /** The method has lost its class or interface, so whatever speaks of that is left out, and it needs no body. */
    private void writeMethod(Fragment method) {
        JavaTokens tokens = method.tokens();
        JavaDeclaration declaration = method.declaration();
        if (tokens.is(declaration.end() - 1, ";") && !method.hasAnyModifier("native")) {
            source.add("native ");
        }
        int copied = declaration.first();
        for (int index = copied; index < declaration.head(); index = tokens.skip(index)) {
            if (tokens.is(index, "abstract") || tokens.is(index, "default")) {
                source.copy(method, copied, index);
                copied = index + 1;
            } else if (tokens.is(index, "@") && tokens.is(index + 1, "Override")) {
                source.copy(method, copied, index);
                copied = index + 2;
            }
        }
        source.copy(method, copied, declaration.end());
    }

    /** A method cannot see a local variable, so it gets a field of the same name and type. */
    private void writeFieldsFor(Fragment variable) {
        JavaTokens tokens = variable.tokens();
        for (int name : variable.variableNames()) {
            if (usedByMembers.contains(tokens.text(name)) && !isInferred(variable)) {
                int end = name + 1;
                while (tokens.is(end, "[")) {
                    end = tokens.skip(end);
                }
                source.add("static ")
                        .copy(
                                variable,
                                variable.declaration().head(),
                                variable.declaration().name());
                source.copy(variable, name, end).add(";\n");
            }
        }
    }

    private void writeMethodOf(List<Fragment> statements) {
        boolean returnsValue = returnsValue(statements);
        source.blameFirstLine();
        source.add(returnsValue ? "java.lang.Object " : "void ");
        // Java counts the code after "if (true)" as reachable, even if the statements end in a return or a throw.
        source.add(METHOD + "() throws java.lang.Throwable { if (true) {\n");
        statements.forEach(statement -> source.copy(statement).add("\n"));
        source.add(returnsValue ? "} return null; }\n" : "} }\n");
    }

    private static boolean returnsValue(List<Fragment> statements) {
        List<String> words = new ArrayList<>();
        statements.forEach(statement -> words.addAll(statement.words()));
        return words.contains("return") && Collections.indexOfSubList(words, List.of("return", ";")) < 0;
    }

    private List<Fragment> all(Kind kind) {
        return fragments.stream().filter(fragment -> fragment.is(kind)).toList();
    }
}
