package org.anymark.core.internal.base.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;

/** Splits JavaScript or TypeScript into tokens, as far as is needed to find its literals. */
final class ScriptTokens {
    enum Kind {
        /** A name or a number. */
        WORD,
        /** Text in quotes, with its escapes resolved. */
        TEXT,
        /** What stands between backticks, as it was typed. */
        TEMPLATE,
        /** Any other character, the three dots of a spread, or a regular expression. */
        SIGN,
        END
    }

    record Token(Kind kind, String text, int offset, boolean startsLine) {
        boolean is(String wordOrSign) {
            return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
        }

        boolean isAnyOf(String signs) {
            return kind == Kind.SIGN && text.length() == 1 && signs.contains(text);
        }
    }

    private static final Pattern WORD = Pattern.compile("\\d[\\w.]*+|[\\p{L}_$][\\p{L}\\p{N}_$]*+");
    private static final Pattern ESCAPE = Pattern.compile(
            "(?s)\\\\(?:(x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{(?:10|0)?\\p{XDigit}{1,4}}|u\\{\\p{XDigit}{5}})|(.))");

    private final String source;
    private final Location start;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean startsLine = true;

    private ScriptTokens(String source, Location start) {
        this.source = source;
        this.start = start;
    }

    /** The last token is of the kind {@code END}. */
    static List<Token> of(String source, Location start) {
        ScriptTokens reader = new ScriptTokens(source, start);
        while (reader.at < source.length()) {
            reader.readNext();
        }
        reader.add(Kind.END, "", source.length());
        return reader.tokens;
    }

    static String unescape(String typed) {
        return ESCAPE.matcher(typed).replaceAll(escape -> Matcher.quoteReplacement(meaningOf(escape)));
    }

    private static String meaningOf(MatchResult escape) {
        if (escape.group(1) != null) {
            return Character.toString(Integer.parseInt(escape.group(1).replaceAll("[xu{}]", ""), 16));
        }
        return switch (escape.group(2)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            case "\n" -> "";
            default -> escape.group(2);
        };
    }

    private void readNext() {
        char c = source.charAt(at);
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            startsLine |= c == '\n';
            at++;
        } else if (source.startsWith("//", at)) {
            int lineBreak = source.indexOf('\n', at);
            at = lineBreak < 0 ? source.length() : lineBreak;
        } else if (source.startsWith("/*", at)) {
            int end = source.indexOf("*/", at + 2);
            if (end < 0) {
                throw neverClosed("comment");
            }
            at = end + 2;
        } else if (c == '"' || c == '\'') {
            int end = closing(c);
            if (end == source.length() || source.charAt(end) != c) {
                throw neverClosed("text");
            }
            add(Kind.TEXT, unescape(source.substring(at + 1, end)), end + 1);
        } else if (c == '`') {
            int end = endOfTemplate();
            add(Kind.TEMPLATE, source.substring(at + 1, end), end + 1);
        } else if (c == '/' && expectsValue()) {
            add(Kind.SIGN, "/regex/", Math.min(source.length(), closing(c) + 1));
        } else {
            readWordOrSign();
        }
    }

    private void readWordOrSign() {
        Matcher word = WORD.matcher(source).region(at, source.length());
        if (word.lookingAt()) {
            add(Kind.WORD, word.group(), word.end());
        } else if (source.startsWith("...", at)) {
            add(Kind.SIGN, "...", at + 3);
        } else {
            add(Kind.SIGN, source.substring(at, at + 1), at + 1);
        }
    }

    /** Where a value is due, a slash starts a regular expression and is no division. */
    private boolean expectsValue() {
        return tokens.isEmpty() || tokens.get(tokens.size() - 1).isAnyOf("(,=:[!&|?{;>");
    }

    /** The offset of the closing sign, or else of the line's end. */
    private int closing(char sign) {
        boolean isInClass = false;
        for (int i = at + 1; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c == '\n' || (c == sign && !isInClass)) {
                return i;
            } else if (c == '\\') {
                i++;
            } else if (sign == '/' && (c == '[' || c == ']')) {
                isInClass = c == '[';
            }
        }
        return source.length();
    }

    private int endOfTemplate() {
        int openBraces = 0;
        for (int i = at + 1; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c == '`' && openBraces == 0) {
                return i;
            } else if (c == '\\') {
                i++;
            } else if (c == '{' && (openBraces > 0 || source.charAt(i - 1) == '$')) {
                openBraces++;
            } else if (c == '}' && openBraces > 0) {
                openBraces--;
            }
        }
        throw neverClosed("text");
    }

    private RuntimeException neverClosed(String what) {
        return SourcedText.of(source, start).locate(at).failure("syntax", "this " + what + " is never closed");
    }

    private void add(Kind kind, String text, int end) {
        tokens.add(new Token(kind, text, at, startsLine));
        startsLine = false;
        at = end;
    }
}
