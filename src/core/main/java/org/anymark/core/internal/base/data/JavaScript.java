package org.anymark.core.internal.base.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anymark.core.internal.base.data.ScriptTokens.Kind;
import org.anymark.core.internal.base.data.ScriptTokens.Token;
import org.anymark.core.internal.base.data.Value.Entry;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.model.Location;

/** Reads what a JavaScript or TypeScript module exports, as far as that is made of literals and constants. Nothing is run. */
public final class JavaScript {
    /**
     * @param code the values in it that stand for an expression which is no literal; each reads as nothing
     * @param changes the statements that change an object or a list after it was written, and are not carried out
     */
    public record Module(Value exported, Set<Value> code, List<Location> changes) {}

    /** A constant's value, with what it costs to use it once more and how deep it is nested. */
    private record Constant(Value value, long size, int depth) {}

    private static final int MAX_DEPTH = 64;
    private static final int MAX_SIZE = 5_000_000;
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\\\)\\$\\{([^{}]*+)}?");

    private final List<Token> tokens;
    private final LineStarts lines;
    private final Location start;
    private final Map<String, String> knownCode;
    private final Map<String, Constant> constants = new HashMap<>();
    private final Set<Value> code = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Location> changes = new ArrayList<>();
    private int next;
    private int deepest;

    /** The number of values and characters so far, with each use of a constant counted in full. */
    private long size;

    private JavaScript(String source, Location start, Map<String, String> knownCode) {
        this.tokens = ScriptTokens.of(source, start);
        this.lines = new LineStarts(source);
        this.start = start;
        this.knownCode = knownCode;
    }

    /** @param knownCode the texts that stand for certain expressions, which are written without spaces */
    public static Module read(String source, Location start, Map<String, String> knownCode) {
        JavaScript reader = new JavaScript(source, start, knownCode);
        return new Module(reader.findExport(), reader.code, reader.changes);
    }

    private Value findExport() {
        if (peek().is("{")) {
            return expression(0);
        }
        // If a function is exported, the settings are what it returns.
        Optional<Value> returned = Optional.empty();
        Optional<Value> exported = Optional.empty();
        while (peek().kind() != Kind.END) {
            if (accept("const") || accept("let") || accept("var")) {
                readConstant();
            } else if (accept("module", ".", "exports", "=") || accept("export", "default")) {
                exported = readExport();
            } else if (accept("return") || accept("=", ">", "(")) {
                returned = tableOr(returned, expression(0));
            } else {
                noteChange();
                next++;
            }
        }
        Optional<Value> fromFunction = returned;
        return exported.or(() -> fromFunction).orElseGet(() -> codeAt(tokens.get(0)));
    }

    /** Looks for a statement such as {@code config.plugins.push(…)} or {@code url = …} at this token. */
    private void noteChange() {
        Token name = peek();
        boolean isExport = name.is("module") && peek(2).is("exports");
        boolean startsPath = next == 0 || !tokens.get(next - 1).is(".");
        if (name.kind() != Kind.WORD || !startsPath || !(isExport || constants.containsKey(name.text()))) {
            return;
        }
        int ahead = 1;
        while (peek(ahead).is(".") || (peek(ahead).is("[") && peek(ahead + 2).is("]"))) {
            ahead += peek(ahead).is(".") ? 2 : 3;
        }
        int sign = peek(ahead).is("+") ? ahead + 1 : ahead;
        boolean assigns = peek(sign).is("=") && !peek(sign + 1).isAnyOf("=>");
        boolean changesList =
                peek(ahead).is("(") && peek(ahead - 1).text().matches("push|unshift|splice|pop|shift|sort|reverse");
        if (assigns && ahead == 1) {
            constants.put(name.text(), new Constant(codeAt(name), 1, 0));
        } else if ((assigns || changesList)
                && (isExport || !(requireNonNull(constants.get(name.text())).value() instanceof Scalar))) {
            changes.add(placeOf(name));
        }
    }

    private static Optional<Value> tableOr(Optional<Value> other, Value value) {
        return value instanceof Table ? Optional.of(value) : other;
    }

    private Optional<Value> readExport() {
        if (startsFunction()) {
            return Optional.empty();
        }
        // A call such as defineConfig(…) hands its argument through.
        if (peek().kind() == Kind.WORD && peek(1).is("(")) {
            next += 2;
        }
        return tableOr(Optional.empty(), expression(0));
    }

    private boolean startsFunction() {
        return peek().is("function") || peek().is("async") || (peek().is("(") && peek(1).is(")"));
    }

    private void readConstant() {
        Token name = peek();
        while (peek().kind() != Kind.END && !peek().isAnyOf("=;")) {
            next++;
        }
        if (accept("=") && name.kind() == Kind.WORD && !startsFunction()) {
            long sizeBefore = size;
            deepest = 0;
            Value value = expression(0);
            constants.put(name.text(), new Constant(value, size - sizeBefore, deepest));
        }
    }

    private Value expression(int depth) {
        Token first = peek();
        int from = next;
        checkDepth(depth);
        Value value = operand(depth);
        while (isText(value) && accept("+")) {
            Value addition = operand(depth);
            // Two numbers are added, and not joined.
            boolean joins = isText(addition) && !(isBare(value) && isBare(addition));
            value = joins ? text(value.asText("") + addition.asText(""), first) : codeAt(first);
        }
        if (accept("satisfies") || accept("as")) {
            skipToEndOfExpression(depth);
        }
        if (isAtEndOfExpression(depth) && !code.contains(value)) {
            return value;
        }
        skipToEndOfExpression(depth);
        String known = null;
        if (next - from < MAX_DEPTH) {
            known = knownCode.get(
                    tokens.subList(from, next).stream().map(Token::text).collect(Collectors.joining()));
        }
        return known == null ? codeAt(first) : text(known, first);
    }

    private Value operand(int depth) {
        Token token = peek();
        size++;
        if (accept("{")) {
            return object(token, depth + 1);
        }
        if (accept("[")) {
            return array(token, depth + 1);
        }
        // The path of a module is all that require.resolve adds.
        if (accept("(") || accept("require", ".", "resolve", "(")) {
            Value inner = expression(depth + 1);
            if (peek().is(")")) {
                next++;
                return inner;
            }
            skipPastClosingBracket();
            return codeAt(token);
        }
        if (token.kind() == Kind.SIGN || token.kind() == Kind.END) {
            return codeAt(token);
        }
        next++;
        return switch (token.kind()) {
            case TEXT -> text(token.text(), token);
            case TEMPLATE -> template(token);
            default -> word(token, depth);
        };
    }

    private Value word(Token word, int depth) {
        if (word.text().matches("true|false|null|\\d.*")) {
            return new Scalar(word.text(), true, placeOf(word));
        }
        if (word.is("undefined")) {
            return new Scalar("", true, placeOf(word));
        }
        Constant constant = constants.get(word.text());
        if (constant == null) {
            return codeAt(word);
        }
        checkDepth(depth + constant.depth());
        grow(constant.size());
        return constant.value();
    }

    private Value template(Token token) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Matcher gap = PLACEHOLDER.matcher(token.text()); gap.find(); copied = gap.end()) {
            String expression = gap.group(1).replaceAll("\\s", "");
            Constant constant = constants.get(expression);
            String filling = knownCode.get(expression);
            if (constant != null && isText(constant.value())) {
                grow(constant.size());
                filling = constant.value().asText("");
            }
            if (filling == null) {
                return codeAt(token);
            }
            text.append(ScriptTokens.unescape(token.text().substring(copied, gap.start())))
                    .append(filling);
        }
        return text(text + ScriptTokens.unescape(token.text().substring(copied)), token);
    }

    private Value object(Token opening, int depth) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        while (hasMember(opening, "}")) {
            Token key = peek();
            boolean isNamed = key.kind() == Kind.WORD || key.kind() == Kind.TEXT;
            if (isNamed && peek(1).is(":")) {
                next += 2;
            }
            // With no colon, it is a constant under its own name, a method, or a spread.
            boolean isSpread = accept("...");
            Value value = expression(depth);
            if (isSpread && value instanceof Table spread) {
                entries.putAll(spread.entries());
            } else {
                entries.put(key.text(), new Entry(placeOf(key), value));
            }
        }
        return new Table(entries, placeOf(opening));
    }

    private Value array(Token opening, int depth) {
        List<Value> items = new ArrayList<>();
        while (hasMember(opening, "]")) {
            boolean isSpread = accept("...");
            Value value = expression(depth);
            if (isSpread && value instanceof Items spread) {
                items.addAll(spread.items());
            } else {
                items.add(value);
            }
        }
        return new Items(items, placeOf(opening));
    }

    /** Steps over commas, or over the closing bracket if nothing follows them. */
    private boolean hasMember(Token opening, String closing) {
        while (peek().is(",")) {
            next++;
        }
        if (accept(closing)) {
            return false;
        }
        if (peek().kind() == Kind.END || peek().isAnyOf(")]};")) {
            throw placeOf(opening).failure("syntax", "this '" + opening.text() + "' has no '" + closing + "'");
        }
        return true;
    }

    /** A statement needs no semicolon, so outside all brackets a word that starts a line starts the next one. */
    private boolean isAtEndOfExpression(int depth) {
        Token token = peek();
        return token.kind() == Kind.END
                || token.isAnyOf(",;)]}")
                || (depth == 0 && token.startsLine() && token.kind() == Kind.WORD);
    }

    private void skipToEndOfExpression(int depth) {
        while (!isAtEndOfExpression(depth)) {
            if (tokens.get(next++).isAnyOf("([{")) {
                skipPastClosingBracket();
            }
        }
    }

    private void skipPastClosingBracket() {
        for (int open = 1; open > 0 && peek().kind() != Kind.END; next++) {
            if (peek().isAnyOf("([{")) {
                open++;
            } else if (peek().isAnyOf(")]}")) {
                open--;
            }
        }
    }

    private void checkDepth(int depth) {
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw placeOf(peek()).failure("limit", "values are nested more than " + MAX_DEPTH + " deep");
        }
    }

    private void grow(long addition) {
        size += addition;
        if (size > MAX_SIZE) {
            throw placeOf(peek()).failure("limit", "the constants and texts of this file add up to too much");
        }
    }

    private boolean accept(String... wanted) {
        for (int i = 0; i < wanted.length; i++) {
            if (!peek(i).is(wanted[i])) {
                return false;
            }
        }
        next += wanted.length;
        return true;
    }

    private Token peek() {
        return peek(0);
    }

    private Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    private static boolean isText(Value value) {
        return value instanceof Scalar && !value.isNothing();
    }

    private static boolean isBare(Value value) {
        return value instanceof Scalar scalar && scalar.bare();
    }

    private Value text(String text, Token token) {
        grow(text.length());
        return new Scalar(text, false, placeOf(token));
    }

    private Value codeAt(Token token) {
        Value value = new Scalar("", true, placeOf(token));
        code.add(value);
        return value;
    }

    private Location placeOf(Token token) {
        Position position = lines.positionOf(token.offset());
        return new Location(start.file(), position.line(), position.column());
    }
}
