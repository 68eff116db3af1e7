package org.anymark.engine.internal.regex;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A regular expression from a patterns file, compiled so that all its work is counted. */
public final class Expression {
    private static final int LONGEST = 1000;
    private static final int PROBE_STEPS = 2000;
    private static final int MOST_TRIGGERS = 256;
    private static final int ASCII = 128;

    private final String regex;
    private final Pattern compiled;

    /** Throws {@link IllegalArgumentException}, with the reason as a clause, if the expression cannot be used. */
    public Expression(String regex) {
        if (regex.isEmpty() || regex.length() > LONGEST) {
            throw new IllegalArgumentException("it must have between 1 and " + LONGEST + " characters");
        }
        this.regex = regex;
        try {
            Pattern.compile(regex);
            compiled = Pattern.compile(MeteredRegex.of(regex));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(e.getDescription() + " near character " + (e.getIndex() + 1), e);
        }
    }

    Matcher matcher() {
        return compiled.matcher("").useTransparentBounds(true).useAnchoringBounds(false);
    }

    boolean hasCapture(String name) {
        if (name.matches("[0-9]{1,3}")) {
            return Integer.parseInt(name) <= matcher().groupCount();
        }
        return compiled.namedGroups().containsKey(name);
    }

    /** The characters that a match can start with, found by trying each. Empty if it may be nearly any. */
    String triggers() {
        Matcher matcher = matcher();
        // Unless the expression can tell characters outside ASCII apart, one of them stands for all.
        boolean seesBeyondAscii =
                !regex.matches("\\p{ASCII}*") || regex.matches("(?s).*(\\\\[pPuxNhHvVRX0]|\\(\\?[a-z]*[uU]).*");
        if (regex.contains("(?<=") || regex.contains("(?<!^") || (!seesBeyondAscii && mayStart(matcher, 'é'))) {
            return "";
        }
        StringBuilder triggers = new StringBuilder();
        int last = seesBeyondAscii ? Character.MAX_VALUE : ASCII - 1;
        for (int c = 1; c <= last && triggers.length() <= MOST_TRIGGERS; c++) {
            if (mayStart(matcher, (char) c)) {
                triggers.append((char) c);
            }
        }
        // A match may start with a character that takes two chars, and trying the first alone would not show it.
        boolean astral = regex.codePoints().anyMatch(Character::isSupplementaryCodePoint)
                || regex.matches("(?s).*\\\\([pPN]|x\\{|u[dD]).*");
        if (astral || triggers.length() > MOST_TRIGGERS) {
            return "";
        }
        return triggers.toString();
    }

    /** Tries the character at the start of a text, after a letter and after a space, for the sake of boundaries. */
    @SuppressWarnings("JdkObsolete") // Only hitEnd() tells whether more text could still make a match.
    private static boolean mayStart(Matcher matcher, char c) {
        for (String before : List.of("", "a", " ")) {
            String text = before + c;
            try {
                matcher.reset(new MeteredText(PROBE_STEPS).show(text, 0, text.length()));
                if (matcher.region(before.length(), text.length()).lookingAt() || matcher.hitEnd()) {
                    return true;
                }
            } catch (MeteredText.Exhausted | StackOverflowError e) {
                return true;
            }
        }
        return false;
    }
}
