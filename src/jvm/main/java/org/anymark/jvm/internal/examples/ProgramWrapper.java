package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.site.internal.shared.JavaDeclaration;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;
import org.anymark.site.internal.shared.JavaMethod;
import org.anymark.site.internal.shared.JavaTokens;

/**
 * Makes a source file of a program. Its declarations and statements are sorted into this frame:
 *
 * <pre>{@code
 * package and imports
 * class $Example7 {
 *     static void $start(BiConsumer<String, Object> report) { $report = report; new $Code().$run(); }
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
    static final String START = "$start";

    /** The field through which the code reaches its {@link Recording}. */
    static final String REPORT = "$report";

    private static final int FIRST_WITH_COMPACT_FILES = 25;

    private final Program program;
    private final String outerClass;
    private final FileHeader header;
    private final GeneratedSource source;
    private final List<Fragment> fragments;
    private final Set<String> usedByMembers = new HashSet<>();
    private final boolean hasStatements;

    /** A main method outside any class makes a compact source file, which imports all of {@code java.base}. */
    private final boolean hasMain;

    /** There classes and variables belong to the instance. With a static method we still let them be used without one. */
    private final boolean isCompact;

    private ProgramWrapper(Program program, int number, int release) {
        this.program = program;
        this.outerClass = OUTER_CLASS + number;
        this.fragments = Fragment.allOf(program);
        this.header = new FileHeader(fragments, outerClass + "." + innerClass());
        this.source =
                new GeneratedSource("Example" + number + ".java", ApiType.qualify(header.packageName(), outerClass));
        this.hasStatements = !all(Kind.STATEMENT).isEmpty();
        this.hasMain =
                release >= FIRST_WITH_COMPACT_FILES && all(Kind.METHOD).stream().anyMatch(ProgramWrapper::isMain);
        this.isCompact = hasMain
                && !hasStatements
                && all(Kind.METHOD).stream().noneMatch(method -> method.hasAnyModifier("static"));
        for (Fragment fragment : fragments) {
            if (isAlwaysMember(fragment)) {
                usedByMembers.addAll(fragment.words());
            }
        }
    }

    /** @param number tells the program from the others in the compiler's run */
    static GeneratedSource of(Program program, int number, List<String> imports, int release) {
        ProgramWrapper wrapping = new ProgramWrapper(program, number, release);
        wrapping.header.writeTo(wrapping.source, imports);
        wrapping.writeClass();
        return wrapping.source;
    }

    private static boolean isMain(Fragment method) {
        return method.name().equals("main");
    }

    private void writeClass() {
        source.blameFirstLine();
        source.add(hasMain ? "import module java.base;\n" : "");
        String reporter = "java.util.function.BiConsumer<java.lang.String, java.lang.Object>";
        source.add("class " + outerClass + " { static " + reporter + " " + REPORT + ";\n");
        if (program.runs()) {
            String receiver = hasConstructors() ? innerClass() : "new " + innerClass() + "()";
            source.add("static void " + START + "(" + reporter + " report) throws java.lang.Throwable { " + REPORT
                    + " = report; " + receiver + "." + METHOD + "(); }\n");
        }
        source.add("static class " + innerClass() + " {\n");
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

    private boolean hasConstructors() {
        return !innerClass().equals(INNER_CLASS);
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
        if (isCompact) {
            return true;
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
        } else if (member.is(Kind.TYPE) && !isCompact && !member.hasAnyModifier("static", "private", "protected")) {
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
        for (int name : namesOfFieldsFor(variable)) {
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

    private List<Integer> namesOfFieldsFor(Fragment fragment) {
        if (!fragment.is(Kind.VARIABLE) || isInferred(fragment)) {
            return List.of();
        }
        List<Integer> names = fragment.variableNames();
        boolean isUsed = names.stream().map(fragment.tokens()::text).anyMatch(usedByMembers::contains);
        return isUsed ? names : List.of();
    }

    private void writeMethodOf(List<Fragment> statements) {
        boolean returnsValue = returnsValue(statements);
        source.blameFirstLine();
        source.add(program.runs() && hasConstructors() ? "static " : "");
        source.add(returnsValue ? "java.lang.Object " : "void ");
        // Java counts the code after "if (true)" as reachable, even if the statements end in a return or a throw.
        source.add(METHOD + "() throws java.lang.Throwable { if (true) {\n");
        if (program.runs()) {
            for (int part = 0; part < program.parts().size(); part++) {
                writePartToRun(part, statements);
            }
        } else {
            statements.forEach(statement -> source.copy(statement).add("\n"));
        }
        source.add(returnsValue ? "} return null; }\n" : "} }\n");
    }

    private void writePartToRun(int part, List<Fragment> statements) {
        Program.Part marks = program.parts().get(part);
        if (part > 0) {
            source.add(REPORT + ".accept(\"" + Recording.NEXT_PART + "\", null);\n");
        }
        source.add(marks.mayThrow() ? "try {\n" : "");
        boolean onlyDeclares = true;
        for (Fragment statement : statements) {
            if (statement.part() == part) {
                writeStatementToRun(statement);
                onlyDeclares &= !statement.is(Kind.STATEMENT);
            }
        }
        if (onlyDeclares && marks.runs()) {
            source.add(callOfMain(marks.code()));
        }
        if (marks.mayThrow()) {
            source.add(
                    "} catch (java.lang.Throwable $e) { " + REPORT + ".accept(\"" + Recording.THROWN + "\", $e); }\n");
        }
    }

    /** A variable that has a field hands its value over and goes out of scope, so that all code then sees the field. */
    private void writeStatementToRun(Fragment statement) {
        List<Integer> names = namesOfFieldsFor(statement);
        boolean leavesScope = !names.isEmpty() && !statement.hasAnyModifier("final");
        source.add(leavesScope ? "{ " : "").copy(statement);
        for (int name : names) {
            if (statement.isInitialized(name)) {
                String variable = statement.tokens().text(name);
                source.add(innerClass() + "." + variable + " = " + variable + "; ");
            }
        }
        source.add(leavesScope ? "}\n" : "\n");
    }

    /** The statement that starts the example's own {@code main} method, or nothing if it has none. */
    private static String callOfMain(String code) {
        for (JavaMethod method : JavaMethod.allIn(new JavaTokens(code))) {
            String parameters = String.join(",", method.parameters());
            if (method.name().equals("main") && parameters.matches("|(java\\.lang\\.)?String\\[]")) {
                String call = parameters.isEmpty() ? "main();\n" : "main(new java.lang.String[0]);\n";
                if (method.owners().isEmpty()) {
                    return call;
                }
                String owner = String.join(".", method.owners());
                boolean isStatic = code.substring(method.start(), code.indexOf("main", method.start()))
                        .contains("static");
                return (isStatic ? owner : "new " + owner + "()") + "." + call;
            }
        }
        return "";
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
