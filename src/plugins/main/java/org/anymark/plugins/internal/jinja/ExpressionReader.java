package org.anymark.plugins.internal.jinja;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads Jinja's expressions. There is a method for each level of precedence, from the loosest to the tightest. */
final class ExpressionReader {
    private static final Expression NONE = _ -> None.NONE;

    private final Tokens tokens;

    ExpressionReader(Tokens tokens) {
        this.tokens = tokens;
    }

    /** One part, or several with commas between them, which make a tuple. */
    Expression tupleOf(Supplier<Expression> part) {
        Expression first = part.get();
        if (!tokens.sees(",")) {
            return first;
        }
        List<Expression> items = new ArrayList<>(List.of(first));
        while (tokens.skip(",") && !tokens.isAtEnd() && !tokens.sees(")")) {
            items.add(part.get());
        }
        return scope -> Sequence.tuple(evaluateAll(items, scope));
    }

    Expression expression() {
        Expression result = or();
        while (tokens.skip("if")) {
            Expression ifTrue = result;
            Expression condition = or();
            Expression ifFalse = tokens.skip("else") ? expression() : _ -> Undefined.BLANK;
            result = scope -> (Values.isTrue(condition.evaluate(scope)) ? ifTrue : ifFalse).evaluate(scope);
        }
        return result;
    }

    /** An expression without an {@code if}. */
    Expression or() {
        return logic("or", true, () -> logic("and", false, this::not));
    }

    /** @param decisive what the left side must be for the right side not to be looked at */
    private Expression logic(String operator, boolean decisive, Supplier<Expression> operand) {
        Expression result = operand.get();
        while (tokens.skip(operator)) {
            Expression left = result;
            Expression right = operand.get();
            result = scope -> {
                Object value = left.evaluate(scope);
                return Values.isTrue(value) == decisive ? value : right.evaluate(scope);
            };
        }
        return result;
    }

    private Expression not() {
        if (!tokens.skip("not")) {
            return comparison();
        }
        Expression operand = not();
        return scope -> !Values.isTrue(operand.evaluate(scope));
    }

    /** {@code a < b < c} compares each neighbour with the next. */
    private Expression comparison() {
        List<Expression> operands = new ArrayList<>(List.of(sum()));
        List<String> operators = new ArrayList<>();
        for (String operator = comparator(); operator != null; operator = comparator()) {
            operators.add(operator);
            operands.add(sum());
        }
        if (operators.isEmpty()) {
            return operands.getFirst();
        }
        return scope -> {
            Object left = operands.getFirst().evaluate(scope);
            for (int i = 0; i < operators.size(); i++) {
                Object right = operands.get(i + 1).evaluate(scope);
                if (!Comparisons.holds(left, operators.get(i), right)) {
                    return false;
                }
                left = right;
            }
            return true;
        };
    }

    private @Nullable String comparator() {
        return tokens.skip("not", "in") ? "not in" : tokens.skipAnyOf("==", "!=", "<", "<=", ">", ">=", "in");
    }

    private Expression sum() {
        return calculation(this::concatenation, "+", "-");
    }

    private Expression concatenation() {
        List<Expression> parts = new ArrayList<>();
        do {
            parts.add(calculation(this::power, "*", "/", "//", "%"));
        } while (tokens.skip("~"));
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        return scope -> Texts.join(
                "", evaluateAll(parts, scope).stream().map(Printing::str).toList());
    }

    private Expression power() {
        return calculation(() -> filtered(signed()), "**");
    }

    private Expression calculation(Supplier<Expression> operand, String... operators) {
        Expression result = operand.get();
        for (String next; (next = tokens.skipAnyOf(operators)) != null; ) {
            String operator = next;
            Expression left = result;
            Expression right = operand.get();
            result = scope -> Arithmetic.apply(left.evaluate(scope), operator, right.evaluate(scope));
        }
        return result;
    }

    private Expression filtered(Expression value) {
        Expression result = value;
        while (tokens.sees("|") || tokens.skip("is")) {
            result = tokens.skip("|") ? filter(result) : test(result);
        }
        return result;
    }

    /** Reads a filter's name and arguments. */
    Expression filter(Expression input) {
        String name = tokens.name();
        Function<Scope, Arguments> arguments = tokens.sees("(") ? arguments() : _ -> new Arguments(List.of(), Map.of());
        return scope -> PageRun.current().filter(name, input.evaluate(scope), arguments.apply(scope));
    }

    /** A single argument needs no parentheses, as in {@code is divisibleby 3}. */
    private Expression test(Expression input) {
        boolean isNegated = tokens.skip("not");
        String name = tokens.name();
        boolean seesWord = tokens.seesName() && !tokens.sees("else") && !tokens.sees("or") && !tokens.sees("and");
        Function<Scope, Arguments> arguments;
        if (tokens.sees("(")) {
            arguments = arguments();
        } else {
            boolean hasArgument = seesWord || tokens.seesLiteral() || tokens.sees("[") || tokens.sees("{");
            List<Expression> bare = hasArgument ? List.of(members(primary())) : List.of();
            arguments = scope -> new Arguments(evaluateAll(bare, scope), Map.of());
        }
        return scope -> Tests.ALL
                .call(name, input.evaluate(scope), arguments.apply(scope))
                .equals(!isNegated);
    }

    private Expression signed() {
        String sign = tokens.skipAnyOf("-", "+");
        if (sign == null) {
            return members(primary());
        }
        Expression operand = signed();
        return scope ->
                Arithmetic.apply(sign.equals("-") ? -1L : 1L, "*", Arithmetic.numberOf(operand.evaluate(scope)));
    }

    private Expression members(Expression start) {
        Expression result = start;
        while (tokens.sees(".") || tokens.sees("[") || tokens.sees("(")) {
            Expression owner = result;
            if (tokens.skip(".")) {
                result = afterDot(owner);
            } else if (tokens.skip("[")) {
                result = subscript(owner);
                tokens.expect("]");
            } else {
                Function<Scope, Arguments> arguments = arguments();
                result = scope -> Members.call(owner.evaluate(scope), arguments.apply(scope));
            }
        }
        return result;
    }

    private Expression afterDot(Expression owner) {
        if (!tokens.seesName()) {
            long index = Arithmetic.wholeNumberOf(tokens.literal());
            return scope -> Members.item(owner.evaluate(scope), index);
        }
        String name = tokens.name();
        if (!tokens.sees("(")) {
            return scope -> Members.attribute(owner.evaluate(scope), name);
        }
        Function<Scope, Arguments> arguments = arguments();
        return scope -> Members.callMethod(owner.evaluate(scope), name, arguments.apply(scope));
    }

    private Expression subscript(Expression owner) {
        Expression from = tokens.sees(":") ? NONE : expression();
        if (!tokens.skip(":")) {
            return scope -> Members.item(owner.evaluate(scope), from.evaluate(scope));
        }
        Expression to = tokens.sees(":") || tokens.sees("]") ? NONE : expression();
        Expression step = tokens.skip(":") && !tokens.sees("]") ? expression() : NONE;
        return scope ->
                Members.slice(owner.evaluate(scope), from.evaluate(scope), to.evaluate(scope), step.evaluate(scope));
    }

    /** Reads the parentheses of a call. */
    Function<Scope, Arguments> arguments() {
        List<Expression> positional = new ArrayList<>();
        Map<String, Expression> named = new LinkedHashMap<>();
        tokens.expect("(");
        readUpTo(")", () -> {
            if (tokens.seesNamedArgument()) {
                String name = tokens.name();
                tokens.expect("=");
                named.put(name, expression());
            } else if (named.isEmpty()) {
                positional.add(expression());
            } else {
                throw tokens.unexpected();
            }
        });
        return scope -> {
            Arguments arguments = new Arguments(evaluateAll(positional, scope), new LinkedHashMap<>());
            named.forEach((name, value) -> arguments.named().put(name, value.evaluate(scope)));
            return arguments;
        };
    }

    private Expression primary() {
        if (tokens.seesName()) {
            String name = tokens.name();
            return switch (name) {
                case "true", "True" -> _ -> true;
                case "false", "False" -> _ -> false;
                case "none", "None" -> NONE;
                default -> tokens.sees("(") ? scope -> scope.function(name) : scope -> scope.get(name);
            };
        }
        if (tokens.skip("(", ")")) {
            return _ -> Sequence.tuple(List.of());
        }
        if (tokens.skip("(")) {
            Expression inner = tupleOf(this::expression);
            tokens.expect(")");
            return inner;
        }
        if (tokens.skip("[")) {
            List<Expression> items = new ArrayList<>();
            readUpTo("]", () -> items.add(expression()));
            return scope -> evaluateAll(items, scope);
        }
        if (tokens.skip("{")) {
            return dict();
        }
        Object literal = tokens.literal();
        return _ -> literal;
    }

    private Expression dict() {
        List<Map.Entry<Expression, Expression>> pairs = new ArrayList<>();
        readUpTo("}", () -> {
            Expression key = expression();
            tokens.expect(":");
            pairs.add(Map.entry(key, expression()));
        });
        return scope -> {
            Dict.Own dict = new Dict.Own();
            pairs.forEach(pair ->
                    dict.put(pair.getKey().evaluate(scope), pair.getValue().evaluate(scope)));
            return dict;
        };
    }

    /** Reads items with commas between them, and the closer. The last item may have a comma too. */
    void readUpTo(String closer, Runnable item) {
        while (!tokens.skip(closer)) {
            item.run();
            if (!tokens.sees(closer)) {
                tokens.expect(",");
            }
        }
    }

    private static List<Object> evaluateAll(List<Expression> expressions, Scope scope) {
        PageRun.spendOnItems(expressions.size());
        List<Object> values = new ArrayList<>(expressions.size());
        expressions.forEach(expression -> values.add(expression.evaluate(scope)));
        return values;
    }
}
