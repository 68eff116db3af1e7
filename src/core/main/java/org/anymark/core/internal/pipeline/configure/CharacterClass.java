package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pair of brackets in a {@link Glob}, such as {@code [a-z_]}, {@code [!0-9]} or {@code [[:upper:]]}.
 *
 * @param end the offset after the closing bracket
 * @param runsBackwards whether it holds a range such as {@code z-a}, which matches only its first character
 */
record CharacterClass(IntPredicate members, int end, boolean runsBackwards) {
    private static final Pattern NAMED =
            Pattern.compile("\\[:(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit):]");
    private static final Pattern RANGE = Pattern.compile("\\\\?+(.)(?:-(?!])\\\\?+(.))?", Pattern.DOTALL);

    /** Empty if the bracket at this offset is never closed. */
    static Optional<CharacterClass> read(String pattern, int start) {
        boolean isNegated = pattern.startsWith("[!", start) || pattern.startsWith("[^", start);
        int first = isNegated ? start + 2 : start + 1;
        List<IntPredicate> parts = new ArrayList<>();
        boolean runsBackwards = false;
        int at = first;
        // A closing bracket that stands first is a member.
        while (at == first || !pattern.startsWith("]", at)) {
            Matcher named = NAMED.matcher(pattern).region(at, pattern.length());
            Matcher range = RANGE.matcher(pattern).region(at, pattern.length());
            if (named.lookingAt()) {
                parts.add(posixClass(named.group(1)));
                at = named.end();
            } else if (range.lookingAt()) {
                int from = range.group(1).codePointAt(0);
                int to = range.group(2) == null ? from : range.group(2).codePointAt(0);
                parts.add(character -> character == from || (character >= from && character <= to));
                runsBackwards |= to < from;
                at = range.end();
            } else {
                return Optional.empty();
            }
        }
        IntPredicate listed = character -> parts.stream().anyMatch(part -> part.test(character));
        return Optional.of(new CharacterClass(isNegated ? listed.negate() : listed, at + 1, runsBackwards));
    }

    private static IntPredicate posixClass(String name) {
        String javaName = name.equals("xdigit") ? "XDigit" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Pattern members = Pattern.compile("\\p{" + javaName + "}");
        return character -> members.matcher(Character.toString(character)).matches();
    }
}
