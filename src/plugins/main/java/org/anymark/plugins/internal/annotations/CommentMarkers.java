package org.anymark.plugins.internal.annotations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the markers in the comments of some code. It knows how languages start a comment, and no more of their grammar. */
final class CommentMarkers {
    private static final String NUMBER = "\\((?<number>[1-9][0-9]{0,2})\\)(?<explicit>!)?";

    /** A comment that holds a marker and nothing else, in any language. A line comment must end its line. */
    private static final Pattern WHOLE_COMMENT = Pattern.compile(
            "(?:(?<block>\\{/\\*|/\\*|<!--|<%--|\\(\\*|\\{-|\\{#|<#)|//|(?<!\\S)(?:#{1,3}|--|;{1,3}|%{1,2}|['!\"]|::|(?i:rem)))"
                    + "[ \\t]*+" + NUMBER
                    + "[ \\t]*+(?:(?<closer>\\*/}|\\*/|-->|--%>|\\*\\)|-}|#}|#>)|$)");

    private static final Pattern AMONG_WORDS = Pattern.compile("(?<!\\S)" + NUMBER + "(?![^\\s*-])");

    /** Elsewhere these signs are operators, as in {@code count % (2)}. */
    private static final Map<String, Set<String>> LANGUAGES_BY_OPENER = Map.of(
            "--",
                    Set.of(
                            "sql",
                            "sq",
                            "sqlite",
                            "mysql",
                            "postgresql",
                            "pgsql",
                            "plsql",
                            "tsql",
                            "lua",
                            "haskell",
                            "hs",
                            "elm",
                            "ada"),
            ";", Set.of("clojure", "clj", "edn", "lisp", "scheme", "ini", "asm", "nasm"),
            "%", Set.of("tex", "latex", "erlang", "matlab", "prolog"));

    private static final Set<String> DIVIDING_WITH_SLASHES = Set.of("python", "py", "python3", "pycon", "lua");

    private final List<String> openers = new ArrayList<>(List.of("#", "/*", "<!--"));
    private final int plainUpTo;

    /** @param plainUpTo the highest number that counts as a marker without an exclamation mark */
    CommentMarkers(String language, int plainUpTo) {
        this.plainUpTo = plainUpTo;
        if (!DIVIDING_WITH_SLASHES.contains(language)) {
            openers.add("//");
        }
        LANGUAGES_BY_OPENER.forEach((opener, languages) -> {
            if (languages.contains(language)) {
                openers.add(opener);
            }
        });
    }

    List<Marker> findIn(String code) {
        List<Marker> markers = new ArrayList<>();
        String[] lines = code.split("\n", -1);
        int lineStart = 0;
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].indexOf('(') >= 0) {
                markers.addAll(findInLine(new CodeLine(lines[i], i, lineStart)));
            }
            lineStart += lines[i].length() + 1;
        }
        return markers;
    }

    private List<Marker> findInLine(CodeLine line) {
        List<Marker> markers = new ArrayList<>();
        int searchedUpTo = 0;
        Matcher comment = WHOLE_COMMENT.matcher(line.text());
        while (comment.find()) {
            boolean isClosedAsOpened = (comment.group("block") == null) == (comment.group("closer") == null);
            boolean isComment = comment.group("explicit") != null || opensComment(line.text(), comment.start());
            if (isClosedAsOpened && isComment && counts(comment) && !line.isInString(comment.start())) {
                markers.add(line.marker(comment, line.startOfSpaceBefore(comment.start()), comment.end()));
                searchedUpTo = comment.end();
            }
        }
        markers.addAll(findAmongWords(line, searchedUpTo));
        return markers;
    }

    /** The words of such a comment stay. */
    private List<Marker> findAmongWords(CodeLine line, int from) {
        String text = line.text();
        int start = from;
        while (start < text.length() && (line.isInString(start) || !opensComment(text, start))) {
            start++;
        }
        int end = text.indexOf("*/", start);
        if (end < 0 || !text.startsWith("/*", start)) {
            end = text.length();
        }
        List<Marker> markers = new ArrayList<>();
        Matcher number = AMONG_WORDS.matcher(text).region(start, end);
        while (number.find()) {
            if (counts(number)) {
                markers.add(line.marker(number, line.startOfSpaceBefore(number.start()), number.end()));
            }
        }
        return markers;
    }

    /** The space before it tells a comment from {@code https://} and {@code Kettle#boil}. */
    private boolean opensComment(String text, int index) {
        if (index > 0 && !Character.isWhitespace(text.charAt(index - 1)) && text.charAt(index - 1) != ';') {
            return false;
        }
        return openers.stream().anyMatch(opener -> text.startsWith(opener, index));
    }

    private boolean counts(Matcher found) {
        return found.group("explicit") != null || Integer.parseInt(found.group("number")) <= plainUpTo;
    }
}
