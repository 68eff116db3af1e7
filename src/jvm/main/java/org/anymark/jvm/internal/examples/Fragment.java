package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.anymark.site.internal.shared.JavaDeclaration;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;
import org.anymark.site.internal.shared.JavaDeclarations;
import org.anymark.site.internal.shared.JavaTokens;

/**
 * A declaration or a statement at the top level of an example.
 *
 * @param part the index of that example in its program
 */
record Fragment(int part, String code, JavaTokens tokens, Probes probes, JavaDeclaration declaration) {
    static List<Fragment> allOf(Program program) {
        List<Fragment> fragments = new ArrayList<>();
        for (int part = 0; part < program.parts().size(); part++) {
            String code = program.parts().get(part).code();
            JavaTokens tokens = program.tokensOf(part);
            Probes probes = new Probes(program, part, tokens);
            for (JavaDeclaration declaration : program.split(tokens, 0, tokens.size())) {
                fragments.add(new Fragment(part, code, tokens, probes, declaration));
            }
        }
        return fragments;
    }

    /** The first reason why no source file can be made of a program. */
    static Optional<Finding> obstacleIn(Program program) {
        for (int part = 0; part < program.parts().size(); part++) {
            JavaTokens.Flaw flaw = program.tokensOf(part).flaw().orElse(null);
            if (flaw != null) {
                return Optional.of(Finding.inCode(part, flaw.offset(), flaw.message()));
            }
        }
        for (Fragment fragment : allOf(program)) {
            if (fragment.is(Kind.MODULE)) {
                int offset = fragment.tokens.start(fragment.declaration.first());
                return Optional.of(
                        Finding.inCode(fragment.part, offset, "a module declaration cannot be compiled as an example"));
            }
            if (!fragment.probes.mistakes().isEmpty()) {
                return Optional.of(fragment.probes.mistakes().getFirst());
            }
        }
        return Optional.empty();
    }

    boolean is(Kind kind) {
        return declaration.kind() == kind;
    }

    String name() {
        return tokens.text(declaration.name());
    }

    /** The texts of all its tokens. */
    List<String> words() {
        return wordsBetween(declaration.first(), declaration.end());
    }

    /** The tokens of its modifiers and annotations. */
    List<String> modifiers() {
        return wordsBetween(declaration.first(), declaration.head());
    }

    boolean hasAnyModifier(String... modifiers) {
        return !Collections.disjoint(modifiers(), List.of(modifiers));
    }

    /** What a package declaration or an import names, such as {@code com.acme.*}. */
    String qualifiedName() {
        return String.join("", wordsBetween(startOfQualifiedName(), declaration.end() - 1));
    }

    int startOfQualifiedName() {
        int next = declaration.head() + 1;
        return tokens.is(next, "static") ? next + 1 : next;
    }

    /** Whether a variable is given a value. */
    boolean hasInitializer() {
        return tokens.find("=", declaration.name(), declaration.end()) < declaration.end();
    }

    /** Whether the variable whose name is at this index is given a value. */
    boolean isInitialized(int name) {
        int next = name + 1;
        while (tokens.is(next, "[")) {
            next = tokens.skip(next);
        }
        return tokens.is(next, "=");
    }

    /** The indexes of the names that a variable declaration declares, as {@code a} and {@code b} in {@code int a, b;}. */
    List<Integer> variableNames() {
        JavaDeclarations declarations = new JavaDeclarations(tokens);
        List<Integer> names = new ArrayList<>(List.of(declaration.name()));
        int index = declaration.name();
        while (index < declaration.end()) {
            if (tokens.is(index, ",")) {
                names.add(index + 1);
            }
            index = Math.max(tokens.skip(index), declarations.skipTypeArguments(index));
        }
        return names;
    }

    List<String> wordsBetween(int from, int to) {
        return IntStream.range(from, to).mapToObj(tokens::text).toList();
    }
}
