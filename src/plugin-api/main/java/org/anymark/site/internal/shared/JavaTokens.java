package org.anymark.site.internal.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The words, literals and signs of some Java or Kotlin code, without its comments. A token is known by its index, and an index
 * past either end stands for an empty token. Each sign is a token of its own, so {@code ->} is two.
 */
public final class JavaTokens {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final String TEXT_BLOCK = "\"\"\"";

    /** A bracket, literal or comment that lacks its other end, at this offset of the code. */
    public record Flaw(int offset, String message) {}

    private record Token(int start, String text) {}

    private final String code;
    private final boolean isKotlin;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Integer, Integer> closers = new HashMap<>();
    private final Deque<Integer> openBrackets = new ArrayDeque<>();
    private Optional<Flaw> flaw = Optional.empty();

    public JavaTokens(String code) {
        this(code, false);
    }

    private JavaTokens(String code, boolean isKotlin) {
        this.code = code;
        this.isKotlin = isKotlin;
        int offset = 0;
        while (offset < code.length()) {
            offset = read(offset);
        }
        if (!openBrackets.isEmpty()) {
            noteUnclosed(openBrackets.peek());
        }
    }

    /** Kotlin's comments nest, its strings may hold code, and its names may stand in backticks. */
    public static JavaTokens ofKotlin(String code) {
        return new JavaTokens(code, true);
    }

    public int size() {
        return tokens.size();
    }

    public String text(int index) {
        if (index < 0 || index >= tokens.size()) {
            return "";
        }
        return tokens.get(index).text();
    }

    public boolean is(int index, String text) {
        return text(index).equals(text);
    }

    /** Whether the token is a name or a keyword. */
    public boolean isWord(int index) {
        String text = text(index);
        return !text.isEmpty() && (Character.isJavaIdentifierStart(text.codePointAt(0)) || text.startsWith("`"));
    }

    /** The token's offset in the code. */
    public int start(int index) {
        return index < tokens.size() ? tokens.get(index).start() : code.length();
    }

    /** The offset just past the token. */
    public int end(int index) {
        return start(index) + text(index).length();
    }

    /** The index of the next token, or for an opening bracket that of the token after its closing one. */
    public int skip(int index) {
        return closers.getOrDefault(index, index) + 1;
    }

    /** The index of the first such token outside brackets, or else {@code end}. */
    public int find(String text, int from, int end) {
        int index = from;
        while (index < end && !is(index, text)) {
            index = skip(index);
        }
        return Math.min(index, end);
    }

    /** Whether a line break stands between the token and the one before it. */
    public boolean startsLine(int index) {
        return index > 0 && code.indexOf('\n', end(index - 1), start(index)) >= 0;
    }

    /** The first reason why the code cannot be compiled. Brackets are paired wrongly from there on. */
    public Optional<Flaw> flaw() {
        return flaw;
    }

    /** Reads the token, comment or space at this offset, and returns its end. */
    private int read(int start) {
        char first = code.charAt(start);
        if (Character.isWhitespace(first)) {
            return start + 1;
        }
        if (code.startsWith("//", start)) {
            int lineEnd = code.indexOf('\n', start);
            return lineEnd < 0 ? code.length() : lineEnd;
        }
        if (code.startsWith("/*", start)) {
            return endOfComment(start);
        }
        int end = endOfToken(start);
        tokens.add(new Token(start, code.substring(start, end)));
        pairBracket(first, tokens.size() - 1);
        return end;
    }

    private int endOfComment(int start) {
        int depth = 1;
        for (int offset = start + 2; offset < code.length(); offset++) {
            if (code.startsWith("*/", offset)) {
                depth--;
                offset++;
            } else if (isKotlin && code.startsWith("/*", offset)) {
                depth++;
                offset++;
            }
            if (depth == 0) {
                return offset + 1;
            }
        }
        note(start, "this comment is never closed");
        return code.length();
    }

    private int endOfToken(int start) {
        char first = code.charAt(start);
        if (isKotlin && first == '"') {
            return endOfKotlinString(start);
        }
        if (code.startsWith(TEXT_BLOCK, start)) {
            return endOfLiteral(start, TEXT_BLOCK);
        }
        if (first == '"' || first == '\'' || (isKotlin && first == '`')) {
            return endOfLiteral(start, String.valueOf(first));
        }
        int end = start;
        while (end < code.length() && Character.isJavaIdentifierPart(code.codePointAt(end))) {
            end += Character.charCount(code.codePointAt(end));
        }
        return Math.max(end, start + 1);
    }

    private int endOfLiteral(int start, String quote) {
        boolean spansLines = quote.equals(TEXT_BLOCK);
        int offset = start + quote.length();
        while (offset < code.length() && (spansLines || code.charAt(offset) != '\n')) {
            if (code.startsWith(quote, offset)) {
                return offset + quote.length();
            }
            offset += code.charAt(offset) == '\\' ? 2 : 1;
        }
        note(start, "this quote is never closed");
        return Math.min(offset, code.length());
    }

    /** Reads a string such as <code>"${teas.map { "}" }}"</code>. In triple quotes a backslash escapes nothing. */
    private int endOfKotlinString(int start) {
        Deque<String> awaited = new ArrayDeque<>();
        int offset = start;
        do {
            String closer = awaited.isEmpty() ? "}" : awaited.peek();
            boolean isInCode = closer.equals("}");
            char c = code.charAt(offset);
            boolean isFirstOfFourQuotes = closer.equals(TEXT_BLOCK) && code.startsWith(TEXT_BLOCK + '"', offset);
            if (code.startsWith(closer, offset) && !isFirstOfFourQuotes) {
                offset += awaited.pop().length();
            } else if (isInCode && c == '"') {
                awaited.push(code.startsWith(TEXT_BLOCK, offset) ? TEXT_BLOCK : "\"");
                offset += awaited.element().length();
            } else if (isInCode && c == '\'') {
                offset = endOfLiteral(offset, "'");
            } else if (code.startsWith(isInCode ? "{" : "${", offset)) {
                awaited.push("}");
                offset = code.indexOf('{', offset) + 1;
            } else {
                offset += c == '\\' && closer.equals("\"") ? 2 : 1;
            }
        } while (!awaited.isEmpty() && offset < code.length());
        if (!awaited.isEmpty()) {
            note(start, "this quote is never closed");
        }
        return Math.min(offset, code.length());
    }

    private void pairBracket(char sign, int index) {
        if (OPENING.indexOf(sign) >= 0) {
            openBrackets.push(index);
            return;
        }
        int kind = CLOSING.indexOf(sign);
        if (kind < 0) {
            return;
        }
        if (openBrackets.isEmpty()) {
            note(start(index), "this '" + sign + "' closes nothing");
            return;
        }
        int opener = openBrackets.pop();
        closers.put(opener, index);
        if (text(opener).charAt(0) == OPENING.charAt(kind)) {
            return;
        }
        if (sign == '}') {
            noteUnclosed(opener);
        } else {
            note(start(index), "this '" + sign + "' does not match the '" + text(opener) + "' before it");
        }
    }

    private void noteUnclosed(int opener) {
        note(start(opener), "this '" + text(opener) + "' is never closed");
    }

    private void note(int offset, String message) {
        if (flaw.isEmpty()) {
            flaw = Optional.of(new Flaw(offset, message));
        }
    }
}
