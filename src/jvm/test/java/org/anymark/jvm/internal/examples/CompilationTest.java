package org.anymark.jvm.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompilationTest {
    /** Compiles all in one run. In the code, a line of dashes starts a continuation. */
    private static List<String> mistakesIn(String... programs) {
        List<Program> all = Stream.of(programs)
                .map(code -> new Program(
                        false,
                        Stream.of(code.split("\n---\n", -1))
                                .map(part -> new Program.Part(part, false, false))
                                .toList()))
                .toList();
        List<Compiled> found = Compilation.of(
                all,
                new ExampleCompiler(
                        List.of(),
                        List.of(),
                        List.of("java.util.*", "java.util.Date"),
                        Runtime.version().feature()));
        List<String> mistakes = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            for (Finding mistake : found.get(i).findings()) {
                String rest = all.get(i).parts().get(mistake.part()).code().substring(mistake.offset());
                mistakes.add(mistake.message() + " @" + rest.lines().findFirst().orElse(""));
            }
        }
        return mistakes.stream().distinct().toList();
    }

    @Test
    void filesMembersStatementsAndMixesCompile() {
        assertThat(
                        mistakesIn(
                                "",
                                "// only a comment",
                                "package com.acme;\nimport java.io.File;\npublic class A { File f; }\nfinal class B extends A {}",
                                "package com.acme;\npublic class A { int other; }",
                                "package a;\nimport static a.A.Lid.*;\npublic class A { enum Lid { OPEN } Lid lid = OPEN; }",
                                "package a;\npublic class A {}\n---\npackage b;\nimport a.A;\nclass B extends A {}",
                                "import java.sql.Date;\nDate day = Date.valueOf(\"2020-01-01\");",
                                "sealed interface S permits T {}\nnon-sealed class T implements S {}\nrecord R<X>(X x) {}\n@interface N {}",
                                "private final int size;\npublic Kettle(int size) { this.size = size; }\nKettle() { this(1); }",
                                "int count;\nvoid add() { count++; }\nadd();\nSystem.out.println(count);",
                                "private static int n;\nstatic { n = 1; }\nprivate class Inner { int m = n; }",
                                "@Override\npublic void run() {}\nabstract int size();\nvoid boil(int litres);\ndefault void rinse() {}",
                                "<T extends Comparable<T>> T max(T a, T b) { return a; }\nint most = max(1, 2);",
                                "var litres = 2;\nMap<String, Integer> a = new HashMap<String, Integer>(litres), b = a;\nint f() { return b.size(); }",
                                "class A {}\npublic static void main(String[] args) { new A(); }",
                                "Thread.sleep(1);\nthrow new java.io.IOException();",
                                "int[] a = {1};\nif (a[0] < 2) { return \"few\"; } else if (a[0] > 3) { a[0]--; }",
                                "if (Math.random() > 1) return;\nnew Thread(() -> {}) {}.start();\nsynchronized (this) {}",
                                "outer: for (;;) { break outer; }\ndo {} while (false);\ntry {} catch (Error e) {} finally {}",
                                "String s = \"\"\"\n    } \"\n    \"\"\"; char c = '{'; // }",
                                "int record = 1, sealed = 2, module = 3;\nrecord = sealed;\nsealed = module;",
                                "int a = 1;\n---\nimport java.io.File;\nint twice(int n) { return 2 * n; }\n---\nnew File(\"\" + twice(a));"))
                .isEmpty();
    }

    @Test
    void eachMistakeIsFoundInOneRunAndSaysNothingOfTheWrapping() {
        assertThat(mistakesIn(
                        "int a = 1\nint b = 2;",
                        "void f() {\n",
                        "f(); }",
                        "f(\"open);",
                        "module a { requires b; }",
                        "boil(int litres) {}",
                        "A() {}\nB() {}",
                        "boil();",
                        "int a;\n---\nint a = 2;",
                        "void f() {}\nvoid f() { }",
                        "package p;\nclass A {}\nString s = new A();",
                        "void f(int a) {}\nf();",
                        "String s = this;",
                        "void f() { Thread.sleep(1); }",
                        "int b; b++;",
                        "class A {\n  A(...) {\n    ...\n    a = new B(...);\n  }\n  static A create(...) { return new A(...); }\n}",
                        "new A();"))
                .containsExactly(
                        "';' expected @",
                        "this '{' is never closed @{",
                        "this '}' closes nothing @}",
                        "this quote is never closed @\"open);",
                        "a module declaration cannot be compiled as an example @module a { requires b; }",
                        "invalid method declaration; return type required @boil(int litres) {}",
                        "invalid method declaration; return type required @B() {}",
                        "cannot find symbol: method boil() @boil();",
                        "variable a is already defined @a = 2;",
                        "method f() is already defined @f() { }",
                        "incompatible types: A cannot be converted to java.lang.String @new A();",
                        "method f cannot be applied to given types; required: int; found: no arguments;"
                                + " reason: actual and formal argument lists differ in length @f();",
                        "incompatible types: this example cannot be converted to java.lang.String @this;",
                        "unreported exception java.lang.InterruptedException; must be caught or declared to be thrown @(1); }",
                        "variable b might not have been initialized @b++;",
                        "illegal start of type @...) {",
                        "cannot find symbol: class A @A();");
    }

    @Test
    void aSyntaxErrorHidesNothingBeforeItAndCausesNoErrorsAfterIt() {
        assertThat(mistakesIn("first();\n---\nint a = ;\n---\na++;\n---\nint b = *;"))
                .containsExactly(
                        "cannot find symbol: method first() @first();",
                        "illegal start of expression @;",
                        "illegal start of expression @*;");
    }

    @Test
    void moreThanAHundredMistakesAreAllFound() {
        String[] programs = new String[150];
        Arrays.setAll(programs, n -> "gone" + n + "();");
        assertThat(mistakesIn(programs)).hasSize(150);
    }

    @Test
    void anExampleThatCrashesTheCompilerIsNamedAndHidesNoOther() {
        String deep = "int a = " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + ";";
        assertThat(mistakesIn(deep, "gone();"))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("the compiler failed on this example with java.lang.StackOverflowError"),
                        second -> assertThat(second).contains("method gone()"));
    }
}
