package org.anymark.site.internal.shared;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The fence of a code block, for plugins that read a page line by line before the engine does.
 *
 * @param quotes how many block quotes the code lies in
 * @param signs the backticks or tildes
 */
public record Fence(int quotes, String signs) {
    private static final String QUOTE_OR_ITEM = "[ \\t]*+(?:>|[-+*][ \\t]|\\d{1,9}[.)][ \\t])";
    private static final Pattern OPENING =
            Pattern.compile("((?:" + QUOTE_OR_ITEM + ")*+)[ \\t]*+(`{3,}+(?=[^`]*+$)|~{3,}+)");
    private static final Pattern CLOSING = Pattern.compile("([ \\t>]*+)(`++|~++)\\s*+");

    public static Optional<Fence> openedBy(String line) {
        Matcher opening = OPENING.matcher(line);
        if (!opening.lookingAt()) {
            return Optional.empty();
        }
        return Optional.of(new Fence(quotesIn(opening.group(1)), opening.group(2)));
    }

    /** Whether a line that follows the opening one, or a line of code, is code too. */
    public boolean holds(String line) {
        int margin = 0;
        while (margin < line.length() && " \t>".indexOf(line.charAt(margin)) >= 0) {
            margin++;
        }
        // The end of a quote ends the code in it.
        return quotesIn(line.substring(0, margin)) >= quotes && !isClosedBy(line);
    }

    public boolean isClosedBy(String line) {
        Matcher closing = CLOSING.matcher(line);
        return closing.matches()
                && quotesIn(closing.group(1)) == quotes
                && closing.group(2).startsWith(signs);
    }

    private static int quotesIn(String margin) {
        return (int) margin.chars().filter(c -> c == '>').count();
    }
}
