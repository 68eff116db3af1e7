package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.site.internal.shared.JavaDeclaration;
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
    private final Program program;
    private final JavaTokens tokens;

    Probes(Program program, int part, JavaTokens tokens) {
        this.program = program;
        this.tokens = tokens;
        if (!program.parts().get(part).runs()) {
            return;
        }
        for (ValueComment comment : ValueComment.allIn(program.parts().get(part).code(), tokens)) {
            if (!add(comment.token(), "\"" + comment.key(part) + "\"")) {
                mistakes.add(Finding.inCode(
                        part, comment.offset(), "'// =>' must follow a whole expression, or a variable's declaration"));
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

    /** Returns false if nothing with a value ends at this token, or if another comment has stated that value. */
    private boolean add(int last, String key) {
        JavaDeclaration statement = statementEndingAt(last);
        boolean hasSemicolon = tokens.is(last, ";");
        if (statement == null || !(hasSemicolon || program.isKotlin())) {
            return false;
        }
        int end = hasSemicolon ? last - 1 : last;
        if (after.containsKey(end)) {
            return false;
        }
        String call = (program.isKotlin() ? KotlinWrapper.VALUE : ProgramWrapper.REPORT + ".accept") + "(" + key + ", ";
        if (statement.kind() == JavaDeclaration.Kind.VARIABLE && tokens.isWord(statement.name())) {
            after.put(end, "; " + asDeclaration(call + tokens.text(statement.name()) + ")", statement));
            return true;
        }
        String first = tokens.text(statement.first());
        boolean isKotlinIf = program.isKotlin() && first.equals("if");
        if (statement.kind() != JavaDeclaration.Kind.STATEMENT || (WITHOUT_VALUE.contains(first) && !isKotlinIf)) {
            return false;
        }
        before.put(statement.first(), call + "(");
        after.put(end, "))");
        return true;
    }

    /** Puts the call into a form that may follow both a local variable and a field. */
    private String asDeclaration(String call, JavaDeclaration variable) {
        if (program.isKotlin()) {
            return "val `$" + after.size() + "of" + tokens.text(variable.name()).replace("`", "") + "` = " + call;
        }
        boolean isStatic = tokens.find("static", variable.first(), variable.head()) < variable.head();
        return (isStatic ? "static { " : "{ ") + call + "; }";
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
        for (JavaDeclaration statement : program.split(tokens, from, to)) {
            if (statement.end() == last + 1) {
                return statement;
            }
        }
        return null;
    }
}
