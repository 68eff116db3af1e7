package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The wildcards of one line of a {@code .gitignore}, as gitignore(5) defines them. Matching never takes more steps than
 * the pattern's length times the path's, which a regular expression could not promise.
 */
final class Glob {
    /** Stands for {@code *} among the characters of a name. */
    private static final IntPredicate ANY_RUN = Character::isValidCodePoint;

    /** The pattern for one file or folder name, or else {@code **}, which stands for any number of them. */
    private record Name(List<IntPredicate> characters, boolean isAnyRun, boolean spellsDot) {
        static final Name ANY_FOLDERS = new Name(List.of(ANY_RUN), true, false);
        static final Name ANY = new Name(List.of(ANY_RUN), false, false);

        @SuppressWarnings("ReferenceEquality") // ANY_RUN is a marker.
        boolean matches(String name) {
            int[] text = name.codePoints().toArray();
            return matchesRuns(
                    characters.size(),
                    text.length,
                    at -> characters.get(at) == ANY_RUN,
                    (at, textAt) -> characters.get(at).test(text[textAt]));
        }
    }

    @FunctionalInterface
    private interface PartMatcher {
        boolean matches(int patternIndex, int textIndex);
    }

    private final List<Name> names = new ArrayList<>();
    private final boolean isAnchored;

    /** @param pattern without a {@code !} in front or a slash at the end */
    Glob(String pattern) {
        isAnchored = pattern.contains("/");
        int at = pattern.startsWith("/") ? 1 : 0;
        while (at <= pattern.length()) {
            at = readName(pattern, at) + 1;
        }
        // "a/**" matches everything inside the folder, but not the folder.
        if (names.get(names.size() - 1).isAnyRun()) {
            names.add(Name.ANY);
        }
    }

    /** Whether the pattern matches the file or folder that these names lead to. */
    boolean matches(List<String> path) {
        if (!isAnchored) {
            return names.get(0).matches(path.get(path.size() - 1));
        }
        return matchesRuns(
                names.size(),
                path.size(),
                at -> names.get(at).isAnyRun(),
                (at, pathAt) -> names.get(at).matches(path.get(pathAt)));
    }

    /** Whether a part of the pattern starts with a dot and matches this name. */
    boolean spellsOut(String hiddenName) {
        return names.stream().anyMatch(name -> name.spellsDot() && name.matches(hiddenName));
    }

    /** Returns the offset of the slash that ends the name, or the pattern's length. */
    private int readName(String pattern, int start) {
        List<IntPredicate> characters = new ArrayList<>();
        int at = start;
        while (at < pattern.length() && pattern.charAt(at) != '/') {
            at = readCharacter(pattern, at, characters);
        }
        String typed = pattern.substring(start, at);
        if (isAnchored && typed.matches("\\*{2,}")) {
            names.add(Name.ANY_FOLDERS);
        } else {
            names.add(new Name(characters, false, typed.startsWith(".") || typed.startsWith("\\.")));
        }
        return at;
    }

    /** Returns the offset after what was read. */
    private static int readCharacter(String pattern, int at, List<IntPredicate> characters) {
        switch (pattern.charAt(at)) {
            case '*' -> characters.add(ANY_RUN);
            case '?' -> characters.add(character -> true);
            case '[' -> {
                Optional<CharacterClass> brackets = CharacterClass.read(pattern, at);
                characters.add(brackets.map(CharacterClass::members).orElse(character -> false));
                return brackets.map(CharacterClass::end).orElse(pattern.length());
            }
            case '\\' -> {
                if (at + 1 == pattern.length()) {
                    characters.add(character -> false);
                } else if (pattern.charAt(at + 1) != '/') {
                    return readLiteral(pattern, at + 1, characters);
                }
            }
            default -> {
                return readLiteral(pattern, at, characters);
            }
        }
        return at + 1;
    }

    private static int readLiteral(String pattern, int at, List<IntPredicate> characters) {
        int literal = pattern.codePointAt(at);
        characters.add(character -> character == literal);
        return at + Character.charCount(literal);
    }

    /**
     * Matches characters in a name, and names in a path. After a mismatch only the latest wildcard needs to take one
     * more part, because whatever an earlier one could take, the latest can too.
     */
    private static boolean matchesRuns(int patternLength, int textLength, IntPredicate isAnyRun, PartMatcher part) {
        int at = 0;
        int textAt = 0;
        int afterWildcard = -1;
        int textAfterWildcard = 0;
        while (textAt < textLength) {
            if (at < patternLength && isAnyRun.test(at)) {
                afterWildcard = ++at;
                textAfterWildcard = textAt;
            } else if (at < patternLength && part.matches(at, textAt)) {
                at++;
                textAt++;
            } else if (afterWildcard >= 0) {
                at = afterWildcard;
                textAt = ++textAfterWildcard;
            } else {
                return false;
            }
        }
        while (at < patternLength && isAnyRun.test(at)) {
            at++;
        }
        return at == patternLength;
    }
}
