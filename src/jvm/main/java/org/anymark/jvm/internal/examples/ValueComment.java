package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.JavaTokens;

/**
 * A comment such as {@code // => 42}.
 *
 * @param offset where it starts in its example's code
 * @param token the index of the token before it
 * @param written the value that it states
 */
record ValueComment(int offset, int token, String written) {
    private static final Pattern COMMENT = Pattern.compile("(?s:/\\*.*?\\*/)|//[ \\t]*+=>(?<value>.*+)|//.*+");

    /** A further comment or an annotation's marker may follow the value. Inside quotes, two slashes are part of it. */
    private static final Pattern VALUE =
            Pattern.compile("((?:\"(?:[^\"\\\\]|\\\\.)*+\")?+.*?)(?:\\s//\\s.*+|\\s\\(\\d++\\)!)?$");

    static List<ValueComment> allIn(String code, JavaTokens tokens) {
        List<ValueComment> found = new ArrayList<>();
        Matcher comment = COMMENT.matcher(code);
        for (int token = 0; token < tokens.size(); token++) {
            comment.region(tokens.end(token), tokens.start(token + 1));
            while (comment.find()) {
                String value = comment.group("value");
                if (value != null) {
                    String written = VALUE.matcher(value.strip())
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1);
                    found.add(new ValueComment(comment.start(), token, written.strip()));
                }
            }
        }
        return found;
    }

    /** What the running code calls its value. */
    String key(int part) {
        return part + ":" + offset;
    }

    boolean states(Outcome.Value value) {
        if (written.equals(value.text()) || written.equals(spellingOf(value))) {
            return true;
        }
        if (!value.isText() || !written.matches("\".*\"|'.*'")) {
            return false;
        }
        try {
            return written.substring(1, written.length() - 1).translateEscapes().equals(value.text());
        } catch (IllegalArgumentException unknownEscape) {
            return false;
        }
    }

    /** How an author would write the value. A comment has no room for line breaks, or for space at its ends. */
    static String spellingOf(Outcome.Value value) {
        String text = value.text();
        boolean fitsComment = text.equals(text.strip())
                && !text.contains(" // ")
                && text.chars().noneMatch(Character::isISOControl);
        if (fitsComment && !value.isText()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = "\n\r\t\"\\".indexOf(c);
            if (escape >= 0) {
                quoted.append('\\').append("nrt\"\\".charAt(escape));
            } else if (Character.isISOControl(c)) {
                quoted.append("\\%03o".formatted((int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
