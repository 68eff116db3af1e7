package org.anymark.plugins.internal.jinja;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.MarkupScanner;
import org.jspecify.annotations.Nullable;

/** The words, numbers, strings and signs inside one tag or one pair of double braces, and how far they have been read. */
final class Tokens {
    private static final String DIGITS = "\\d++(?:_\\d++)*+";

    /** A decimal does not start after a point, so that {@code rows.0.1} has two indexes. */
    private static final Pattern TOKEN = Pattern.compile("(?<space>[\\s\\p{Z}]++)"
            + "|(?<decimal>(?<!\\.)" + DIGITS + "(?:(?:\\." + DIGITS + ")?[eE][-+]?" + DIGITS + "|\\." + DIGITS + "))"
            + "|(?<whole>0[xX](?:_?\\p{XDigit})++|[1-9](?:_?\\d)*+|0++(?![\\w]))"
            + "|(?<name>[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+)"
            + "|(?<string>(?s:\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'))"
            + "|\\*\\*|//|[=!<>]=|[-+*/%~\\[\\](){}<>=.:|,]");

    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\(?:[0-7]{1,3}|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5}|.)");

    /** @param literal the value of a number or a string */
    private record Token(
            String text, boolean isName, @Nullable Object literal) {}

    private static final Token END = new Token("", false, null);

    private final List<Token> tokens = new ArrayList<>();
    private int position;

    /** @param code with its delimiters */
    Tokens(String code) {
        PageRun.spendOnItems(code.length());
        int start = "-+".indexOf(code.charAt(2)) >= 0 ? 3 : 2;
        int end = code.length() - (code.endsWith("+%}") || code.charAt(code.length() - 3) == '-' ? 3 : 2);
        Matcher token = TOKEN.matcher(code).useTransparentBounds(true);
        for (int at = start; at < end; at = token.end()) {
            if (!token.region(at, end).lookingAt()) {
                throw unreadable("'" + Character.toString(code.codePointAt(at)) + "' is not expected there");
            }
            if (token.start("space") < 0) {
                tokens.add(new Token(token.group(), token.start("name") >= 0, literalOf(token)));
            }
        }
    }

    private static @Nullable Object literalOf(Matcher token) {
        String text = token.group();
        if (token.start("string") >= 0) {
            return Formatting.fill(text.substring(1, text.length() - 1), ESCAPE, escape -> unescaped(escape.group()));
        }
        String digits = text.replace("_", "");
        if (token.start("decimal") >= 0) {
            return Arithmetic.finite(Double.parseDouble(digits));
        }
        try {
            return token.start("whole") >= 0 ? Long.decode(digits) : null;
        } catch (NumberFormatException _) {
            throw new ArithmeticException();
        }
    }

    private static String unescaped(String escape) {
        char kind = escape.charAt(1);
        int named = "\\'\"abfnrtv".indexOf(kind);
        if (named >= 0) {
            return String.valueOf("\\'\"\007\b\f\n\r\t\013".charAt(named));
        }
        boolean isOctal = kind >= '0' && kind <= '7';
        if (isOctal || ("xuU".indexOf(kind) >= 0 && escape.length() > 2)) {
            int c = isOctal ? Integer.parseInt(escape.substring(1), 8) : Integer.parseInt(escape.substring(2), 16);
            if (Character.getType(c) != Character.SURROGATE) {
                return Character.toString(c);
            }
        }
        if ("xuUN".indexOf(kind) >= 0 || kind > '~') {
            throw CannotRun.unsupported("'" + escape + "' in a string");
        }
        return kind == '\n' ? "" : escape;
    }

    /** Whether these words or signs come next. */
    boolean sees(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).text().equals(texts[i])) {
                return false;
            }
        }
        return true;
    }

    /** Passes over these words or signs, if they come next. */
    boolean skip(String... texts) {
        boolean isThere = sees(texts);
        if (isThere) {
            position += texts.length;
        }
        return isThere;
    }

    /** Passes over the next token if it is one of these, and returns it. */
    @Nullable
    String skipAnyOf(String... texts) {
        for (String text : texts) {
            if (skip(text)) {
                return text;
            }
        }
        return null;
    }

    void expect(String text) {
        if (!skip(text)) {
            throw unexpected();
        }
    }

    boolean isAtEnd() {
        return position == tokens.size();
    }

    void expectEnd() {
        if (!isAtEnd()) {
            throw unexpected();
        }
    }

    boolean seesName() {
        return peek(0).isName();
    }

    boolean seesNamedArgument() {
        return seesName() && peek(1).text().equals("=");
    }

    boolean seesLiteral() {
        return peek(0).literal() != null;
    }

    String name() {
        if (!seesName()) {
            throw unexpected();
        }
        return tokens.get(position++).text();
    }

    /** A number, or a string together with those that follow it directly. */
    Object literal() {
        Object literal = peek(0).literal();
        if (literal == null) {
            throw unexpected();
        }
        position++;
        while (literal instanceof String start && peek(0).literal() instanceof String more) {
            literal = Texts.join("", List.of(start, more));
            position++;
        }
        return literal;
    }

    CannotRun unexpected() {
        return unreadable(
                isAtEnd() ? "something is missing at its end" : "'" + peek(0).text() + "' is not expected there");
    }

    private static CannotRun unreadable(String problem) {
        return new CannotRun("it cannot be read: " + problem + MarkupScanner.RAW_HINT);
    }

    private Token peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : END;
    }
}
