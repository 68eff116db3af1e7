package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.site.internal.shared.JavaDeclaration;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;
import org.anymark.site.internal.shared.JavaTokens;

/**
 * Makes a source file of a program in Kotlin. Its declarations and statements are sorted into this frame:
 *
 * <pre>{@code
 * package $Example7
 * imports
 * types, and the functions that need none of the variables
 * fun $run() { variables, statements and the other functions }
 * }</pre>
 */
final class KotlinWrapper {
    /** The function that reports a value, and returns it. */
    static final String VALUE = "`$value`";

    private static final String REPORT = "`" + ProgramWrapper.INNER_CLASS + "`.report";
    private static final String STARTER =
            """
            object `%s` {
                lateinit var report: java.util.function.BiConsumer<String, Any?>
                @JvmStatic fun `%s`(to: java.util.function.BiConsumer<String, Any?>) { report = to; `$run`() }
            }
            private fun <T> %s(key: String, value: T): T { %s.accept(key, value); return value }
            """.formatted(ProgramWrapper.INNER_CLASS, ProgramWrapper.START, VALUE, REPORT);

    /** Whatever form a main function has, even that of a suspending one, the compiler adds one for the JVM. */
    private static final String CALL_OF_MAIN = """
            java.lang.invoke.MethodHandles.lookup().run {
                findStatic(lookupClass(), "main", java.lang.invoke.MethodType.methodType(Void.TYPE, Array<String>::class.java))
            }.invokeWithArguments(listOf(emptyArray<String>()))
            """;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]++");

    private final Program program;
    private final List<Fragment> fragments;
    private final String packageName;
    private final GeneratedSource source;

    private KotlinWrapper(Program program, int number) {
        this.program = program;
        this.fragments = Fragment.allOf(program);
        String declared = all(Kind.PACKAGE).stream()
                .map(KotlinWrapper::nameIn)
                .findFirst()
                .orElse("");
        this.packageName = ApiType.qualify(declared, "`" + ProgramWrapper.OUTER_CLASS + number + "`");
        String mainClass = packageName.replace("`", "") + "." + ProgramWrapper.INNER_CLASS;
        this.source = new GeneratedSource("Example" + number + ".kt", mainClass);
    }

    /** @param number tells the program from the others in the compiler's run */
    static GeneratedSource of(Program program, int number, List<String> imports) {
        KotlinWrapper wrapping = new KotlinWrapper(program, number);
        wrapping.writeHeader(imports);
        wrapping.writeBody();
        return wrapping.source;
    }

    private void writeHeader(List<String> importsOfSettings) {
        all(Kind.FILE_ANNOTATION).forEach(annotation -> source.copy(annotation).add("\n"));
        source.add("package " + packageName + "\n");
        if (packageName.contains(".")) {
            source.add("import " + packageName.substring(0, packageName.lastIndexOf('.')) + ".*\n");
        }
        Set<String> importedNames = new HashSet<>();
        for (Fragment declaration : all(Kind.IMPORT)) {
            source.copy(declaration).add("\n");
            importedNames.add(ApiType.simpleName(nameIn(declaration)));
        }
        for (String name : importsOfSettings) {
            if (name.endsWith("*") || !importedNames.contains(ApiType.simpleName(name))) {
                source.addImportOfSettings("import " + name.replaceFirst("^(static|kotlin) +", ""));
            }
        }
    }

    private static String nameIn(Fragment packageOrImport) {
        List<String> words = packageOrImport.words();
        return String.join("", words.subList(1, words.size())).replace(";", "");
    }

    private void writeBody() {
        boolean onlyDeclares = all(Kind.STATEMENT).isEmpty();
        boolean hasMain = all(Kind.METHOD).stream().anyMatch(KotlinWrapper::isMain);
        boolean isWholeFile = onlyDeclares && (hasMain || !program.runs());
        // A companion shows that the example was cut out of a class.
        boolean isClassBody = isWholeFile && fragments.stream().anyMatch(member -> member.hasAnyModifier("companion"));
        source.add(isClassBody ? "class `$Members` {\n" : "");
        List<Fragment> statements = new ArrayList<>();
        Set<String> localNames = new HashSet<>();
        for (Fragment fragment : fragments) {
            if (fragment.is(Kind.STATEMENT) || (!isWholeFile && isLocal(fragment, localNames))) {
                statements.add(fragment);
                localNames.addAll(namesDeclaredBy(fragment));
            } else if (fragment.is(Kind.TYPE) || fragment.is(Kind.METHOD) || fragment.is(Kind.VARIABLE)) {
                writeMember(fragment);
            }
        }
        source.blameFirstLine();
        source.add(isClassBody ? "}\n" : "").add(STARTER);
        boolean returnsValue = all(Kind.STATEMENT).stream().anyMatch(KotlinWrapper::returnsValue);
        source.add("private fun `$run`()" + (returnsValue ? ": Any? {\n" : " {\n"));
        for (int part = 0; part < program.parts().size(); part++) {
            writePart(part, statements, hasMain && onlyDeclares && !isClassBody);
        }
        source.add(returnsValue ? "return null }\n" : "}\n");
    }

    /** A member has lost its class, so it overrides nothing. */
    private void writeMember(Fragment member) {
        JavaDeclaration declaration = member.declaration();
        int override = member.tokens().find("override", declaration.first(), declaration.head());
        source.copy(member, declaration.first(), override);
        source.copy(member, Math.min(override + 1, declaration.head()), declaration.end())
                .add("\n");
    }

    private static boolean returnsValue(Fragment statement) {
        JavaTokens tokens = statement.tokens();
        for (int next = statement.declaration().first() + 1;
                next < statement.declaration().end();
                next++) {
            if (tokens.is(next - 1, "return") && !tokens.startsLine(next) && !"@;}".contains(tokens.text(next))) {
                return true;
            }
        }
        return false;
    }

    private void writePart(int part, List<Fragment> statements, boolean callsMain) {
        boolean mayThrow = program.parts().get(part).mayThrow();
        if (part > 0) {
            source.add(REPORT + ".accept(\"" + Recording.NEXT_PART + "\", null);\n");
        }
        source.add(mayThrow ? "try {\n" : "");
        for (Fragment fragment : statements) {
            if (fragment.part() == part) {
                source.copy(fragment).add("\n");
            }
        }
        if (callsMain && all(Kind.METHOD).stream().anyMatch(method -> isMain(method) && method.part() == part)) {
            source.add(CALL_OF_MAIN);
        }
        if (mayThrow) {
            source.add("} catch (e: Throwable) { " + REPORT + ".accept(\"" + Recording.THROWN + "\", e) }\n");
        }
    }

    private static boolean isMain(Fragment function) {
        return function.name().equals("main");
    }

    private static boolean isLocal(Fragment fragment, Set<String> localNames) {
        if (fragment.hasAnyModifier("public", "internal", "private", "const", "inline", "override")) {
            return false;
        }
        if (fragment.is(Kind.VARIABLE)) {
            boolean isExtension = fragment.tokens().is(fragment.declaration().name() + 1, ".");
            return !isExtension;
        }
        // The words in strings count too, since a template may name a variable.
        Matcher word = WORD.matcher(String.join(" ", fragment.words()));
        return fragment.is(Kind.METHOD) && word.results().anyMatch(found -> localNames.contains(found.group()));
    }

    /** There are several in {@code val (first, second) = pair}. */
    private static List<String> namesDeclaredBy(Fragment fragment) {
        if (fragment.is(Kind.STATEMENT)) {
            return List.of();
        }
        int name = fragment.declaration().name();
        return fragment.wordsBetween(name, fragment.tokens().skip(name));
    }

    private List<Fragment> all(Kind kind) {
        return fragments.stream().filter(fragment -> fragment.is(kind)).toList();
    }
}
