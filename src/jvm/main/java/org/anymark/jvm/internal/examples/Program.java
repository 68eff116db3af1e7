package org.anymark.jvm.internal.examples;

import java.util.List;
import org.anymark.site.internal.shared.JavaDeclaration;
import org.anymark.site.internal.shared.JavaDeclarations;
import org.anymark.site.internal.shared.JavaTokens;
import org.anymark.site.internal.shared.KotlinDeclarations;

/** All of a {@link Series} that matters to compiling and running it. */
record Program(boolean isKotlin, List<Part> parts) {
    /**
     * @param runs whether it is marked {@code run}, so that its values are checked
     * @param mayThrow whether it is marked {@code throws}, so that the next part runs after an exception
     */
    record Part(String code, boolean runs, boolean mayThrow) {}

    boolean runs() {
        return !parts.isEmpty() && parts.getLast().runs();
    }

    JavaTokens tokensOf(int part) {
        String code = parts.get(part).code();
        return isKotlin ? JavaTokens.ofKotlin(code) : new JavaTokens(code);
    }

    /** The declarations and statements from one token up to another. */
    List<JavaDeclaration> split(JavaTokens tokens, int from, int to) {
        return isKotlin
                ? new KotlinDeclarations(tokens).between(from, to)
                : new JavaDeclarations(tokens).between(from, to);
    }

    Program withParts(List<Part> others) {
        return new Program(isKotlin, others);
    }
}
