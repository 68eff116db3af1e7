package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.site.internal.shared.JavaDeclaration;
import org.anymark.site.internal.shared.JavaDeclarations;
import org.anymark.site.internal.shared.JavaTokens;
import org.jspecify.annotations.Nullable;

/** The code that goes around the tokens of an example, so that it reports the value before each {@code // =>}. */
final class Probes {
    private static final Set<String> WITHOUT_VALUE = Set.of(
            "if",
            "else",
            "for",
            "while",
            "do",
            "return",
            "throw",
            "assert",
            "break",
            "continue",
            "case",
            "default",
            "yield");

    private final Map<Integer, String> before = new HashMap<>();
    private final Map<Integer, String> after = new HashMap<>();
    private final List<Finding> mistakes = new ArrayList<>();
    private final JavaTokens tokens;

    /** @param index that of the part in its program */
    Probes(int index, Program.Part part, JavaTokens tokens) {
        this.tokens = tokens;
        if (!part.runs()) {
            return;
        }
        for (ValueComment comment : ValueComment.allIn(part.code(), tokens)) {
            if (!addJava(comment.token(), "\"" + comment.key(index) + "\"")) {
                mistakes.add(Finding.inCode(
                        index,
                        comment.offset(),
                        "'// =>' must follow a whole expression, or a variable's declaration"));
            }
        }
    }

    String before(int token) {
        return before.getOrDefault(token, "");
    }

    String after(int token) {
        return after.getOrDefault(token, "");
    }

    List<Finding> mistakes() {
        return mistakes;
    }

    private boolean addJava(int last, String key) {
        JavaDeclaration statement = statementEndingAt(last);
        if (statement == null || !tokens.is(last, ";")) {
            return false;
        }
        String call = ProgramWrapper.REPORT + ".accept(" + key + ", ";
        if (statement.kind() == JavaDeclaration.Kind.VARIABLE) {
            // A block may stand among statements and among members alike.
            boolean isStatic = tokens.find("static", statement.first(), last) < last;
            String name = tokens.text(statement.name());
            after.merge(last, (isStatic ? " static { " : " { ") + call + name + "); }", String::concat);
            return true;
        }
        if (statement.kind() != JavaDeclaration.Kind.STATEMENT
                || WITHOUT_VALUE.contains(tokens.text(statement.first()))
                || before.containsKey(last)) {
            return false;
        }
        before.put(statement.first(), call);
        before.put(last, ")");
        return true;
    }

    private @Nullable JavaDeclaration statementEndingAt(int last) {
        int from = 0;
        int to = tokens.size();
        for (int index = 0; index < last; index++) {
            int closing = tokens.skip(index) - 1;
            if (tokens.is(index, "{") && closing > last) {
                from = index + 1;
                to = closing;
            }
        }
        for (JavaDeclaration statement : new JavaDeclarations(tokens).between(from, to)) {
            if (statement.end() == last + 1) {
                return statement;
            }
        }
        return null;
    }
}
