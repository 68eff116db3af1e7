package org.anymark.core.internal.theme;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Failure;
import org.anymark.core.internal.base.problem.Place;
import org.anymark.core.internal.theme.Piece.Kind;

/**
 * Cuts a template into text, comments, expressions and tags, where Pebble would. Pebble reports what is left open at
 * the place where it gave up, which is often far below; this reports it where it was opened.
 */
final class TemplateScanner {
    private static final Pattern OPENER = Pattern.compile("\\{[{%#]");
    private static final Pattern TAG_NAME = Pattern.compile("\\{%-?\\s*(\\w*)");
    private static final Pattern END_OF_VERBATIM = Pattern.compile("\\{%-?\\s*endverbatim\\s*-?%}");
    private static final Pattern CSS_RULE = Pattern.compile("\\{#[\\w-][^{}\\n]*\\{(?![{%#])");

    private final String text;
    private final Path file;
    private final List<Piece> pieces = new ArrayList<>();
    private int position;
    private int line = 1;

    private TemplateScanner(String text, Path file) {
        this.text = text;
        this.file = file;
    }

    /** @throws Failure if a delimiter, bracket or quote is not closed */
    static List<Piece> scan(String text, Path file) {
        TemplateScanner scanner = new TemplateScanner(text, file);
        Matcher opener = OPENER.matcher(text);
        while (opener.find(scanner.position)) {
            scanner.addText(opener.start());
            switch (opener.group()) {
                case "{#" -> scanner.readComment();
                case "{{" -> scanner.add(Kind.PRINT, "", scanner.endOfExpression("}}"));
                default -> scanner.readTag();
            }
        }
        scanner.addText(text.length());
        return scanner.pieces;
    }

    /** Whether a comment is really CSS, as in <code>@media print{#menu{…}}</code>, that runs on into a later comment. */
    static boolean isSwallowedCss(Piece comment) {
        return comment.kind() == Kind.COMMENT
                && CSS_RULE.matcher(comment.text()).lookingAt()
                && comment.text().indexOf("{#", 2) > 0;
    }

    static String explainSwallowedCss(Piece comment) {
        return "the '{#' of " + comment.quoted() + " starts a comment, which hides everything up to the next '#}';"
                + " in CSS, put a space between '{' and '#'";
    }

    private void readComment() {
        int end = text.indexOf("#}", position + 2);
        if (end < 0) {
            throw unclosed("starts a comment that no '#}' ends; if this is CSS, put a space between '{' and '#'");
        }
        add(Kind.COMMENT, "", end + 2);
    }

    private void readTag() {
        Matcher tag = TAG_NAME.matcher(text).region(position, text.length());
        String name = tag.lookingAt() ? tag.group(1) : "";
        int end = endOfExpression("%}");
        if (!name.equals("verbatim")) {
            add(Kind.TAG, name, end);
            return;
        }
        Matcher closingTag = END_OF_VERBATIM.matcher(text);
        if (!closingTag.find(end)) {
            throw unclosed("has no {% endverbatim %}");
        }
        add(Kind.TEXT, "", closingTag.end());
    }

    /** Returns the offset after the closer. In quotes and brackets, as in a map within a map, it closes nothing. */
    private int endOfExpression(String closer) {
        Deque<Character> brackets = new ArrayDeque<>();
        boolean closerWasQuoted = false;
        for (int at = position + 2; at < text.length(); at++) {
            char c = text.charAt(at);
            if (brackets.isEmpty() && text.startsWith(closer, at)) {
                return at + closer.length();
            } else if (c == '"' || c == '\'') {
                int end = endOfQuote(at);
                closerWasQuoted |= text.substring(at, end).contains(closer);
                at = end;
            } else if (text.startsWith("{{", at) && closer.equals("%}") && isTagClosedAfter(at) && !closerWasQuoted) {
                throw unclosed("has '{{' inside a tag; write the expression there without the braces");
            } else if (OPENER.matcher(text).region(at, text.length()).lookingAt()) {
                break;
            } else if ("([{".indexOf(c) >= 0) {
                brackets.push(c);
            } else if (")]}".indexOf(c) >= 0) {
                if (brackets.isEmpty() && c != '}' && !closerWasQuoted) {
                    throw unclosed("has a '" + c + "' that closes nothing");
                }
                if (brackets.isEmpty() || "([{".indexOf(brackets.element()) != ")]}".indexOf(c)) {
                    break;
                }
                brackets.pop();
            }
        }
        if (closerWasQuoted) {
            throw unclosed("has a quote that is not closed");
        }
        if (!brackets.isEmpty()) {
            throw unclosed("has a '" + brackets.element() + "' that is not closed");
        }
        throw unclosed("is not closed with '" + closer + "'");
    }

    /** Whether the tag that is being read is closed before another one starts. */
    private boolean isTagClosedAfter(int offset) {
        int closer = text.indexOf("%}", offset);
        return closer >= 0 && !text.substring(offset, closer).contains("{%");
    }

    /** Returns the offset of the closing quote, or the end of the text. */
    private int endOfQuote(int start) {
        char quote = text.charAt(start);
        for (int at = start + 1; at < text.length(); at++) {
            if (text.charAt(at) == quote) {
                return at;
            } else if (text.charAt(at) == '\\') {
                at++;
            } else if (quote == '"' && text.startsWith("#{", at)) {
                at = endOfInterpolation(at);
            }
        }
        return text.length();
    }

    /** In double quotes, <code>#{…}</code> holds an expression, which may have quotes of its own. */
    private int endOfInterpolation(int start) {
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '}') {
                return at;
            } else if (c == '"' || c == '\'') {
                at = endOfQuote(at);
            }
        }
        return text.length();
    }

    private void addText(int end) {
        int start = position;
        while (start < end && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        moveTo(start);
        if (start < end) {
            add(Kind.TEXT, "", end);
        }
    }

    private void add(Kind kind, String name, int end) {
        pieces.add(new Piece(kind, text.substring(position, end), name, new Place(file, line, 1)));
        moveTo(end);
    }

    private void moveTo(int end) {
        for (; position < end; position++) {
            if (text.charAt(position) == '\n') {
                line++;
            }
        }
    }

    private Failure unclosed(String problem) {
        Piece rest = new Piece(Kind.TEXT, text.substring(position), "", new Place(file, line, 1));
        return rest.failure(rest.quoted() + " " + problem);
    }
}
