package org.anymark.engine.internal.link;

import java.util.List;
import org.anymark.engine.internal.html.ManualHtml;
import org.anymark.engine.internal.text.CharacterReferences;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.InlineContext;
import org.anymark.engine.pattern.InlinePattern;
import org.anymark.engine.pattern.Node;

/** GitHub's links with no brackets: after {@code www.}, after a scheme, and e-mail addresses. */
public final class BareUrl implements InlinePattern {
    private static final List<String> SCHEMES = List.of("https", "http", "ftp");
    private static final String MAILTO = "mailto:";
    private static final String TRAILING = "?!.,:*_~'\"";
    private static final int LONGEST_DOMAIN = 255;

    /** The rarest character of each form. The match reaches back from there. */
    @Override
    public String triggers() {
        return ".:@";
    }

    @Override
    public boolean match(InlineContext context) {
        int position = context.position();
        return switch (context.charAt(position)) {
            case '.' -> context.charAt(position - 1) == 'w' && matchWww(context, position - 3);
            case ':' -> context.charAt(position + 1) == '/' && matchScheme(context, position);
            default -> matchEmail(context, position);
        };
    }

    private static boolean matchWww(InlineContext context, int start) {
        char before = context.charAt(start - 1);
        return context.text().startsWith("www.", start)
                && (Chars.isWhitespace(before) || "*_~(".indexOf(before) >= 0)
                && link(context, start, endOfUrl(context, start + "www.".length()), "http://");
    }

    private static boolean matchScheme(InlineContext context, int colon) {
        for (String scheme : SCHEMES) {
            int start = colon - scheme.length();
            if (context.text().regionMatches(true, start, scheme + "://", 0, scheme.length() + 3)) {
                return !Chars.isAsciiLetter(context.charAt(start - 1))
                        && link(context, start, endOfUrl(context, colon + 3), "");
            }
        }
        return false;
    }

    private static boolean matchEmail(InlineContext context, int at) {
        int first = at;
        while (first > context.textStart() && Chars.isAlphanumericOr(context.charAt(first - 1), ".-_+")) {
            first--;
        }
        int start = Chars.endOfRun(context.text(), first, '_');
        int firstLabelEnd = Chars.endOfName(context.text(), at + 1, "-_");
        int end = firstLabelEnd;
        while (context.charAt(end) == '.' && Chars.isAsciiAlphanumeric(context.charAt(end + 1))) {
            end = Chars.endOfName(context.text(), end + 1, "-_");
        }
        boolean dotted = end > firstLabelEnd;
        // Underscores on both sides are emphasis.
        for (int i = first; i < start && context.charAt(end - 1) == '_'; i++) {
            end--;
        }
        // A last letter tells an address from "package@1.2".
        if (start == at
                || !dotted
                || !Chars.isAsciiLetter(context.charAt(end - 1))
                || context.charAt(first - 1) == '/') {
            return false;
        }
        if (context.text().startsWith(MAILTO, start - MAILTO.length())) {
            return link(context, start - MAILTO.length(), end, "");
        }
        return link(context, start, end, MAILTO);
    }

    private static boolean link(InlineContext context, int start, int end, String prefix) {
        if (end < 0) {
            return false;
        }
        if (start < context.textStart() || ManualHtml.isInLink(context)) {
            context.skip(end);
            return true;
        }
        String address = context.text().substring(start, end);
        // The text of a link, as in "[https://a.org/?b&amp;c](d)", has its entities and escapes read.
        if (context.bracket(']').isPresent()
                && !CharacterReferences.unescape(address).equals(address)) {
            return false;
        }
        Node link = Node.inline("a").set("href", context.page().url(prefix + address));
        context.addOutsideBrackets(link.append(Node.text(address)), start, end);
        return true;
    }

    /** The end of the address whose domain starts here, or -1 if that is no domain. */
    private static int endOfUrl(InlineContext context, int domain) {
        int end = endOfDomain(context, domain);
        if (end < 0) {
            return -1;
        }
        boolean inBrackets = context.bracket(']').isPresent();
        int unopened = 0;
        for (char c = context.charAt(end); !endsUrl(c); c = context.charAt(++end)) {
            // A bracket may close the text of a link, as in "[www.a.b](c)" and "(www.a.b)[c]". In a script that has no
            // spaces, the sentence goes on straight after a parenthesis.
            char next = context.charAt(end + 1);
            if ((inBrackets && c == ']') || (c == ')' && unopened == 0 && (next == '[' || next >= 0x80))) {
                break;
            }
            if (c == ')') {
                unopened++;
            } else if (c == '(') {
                unopened--;
            }
        }
        return withoutTrailing(context, end, unopened);
    }

    private static int endOfDomain(InlineContext context, int start) {
        int end = start;
        while (Character.isLetterOrDigit(context.charAt(end)) || "-_.".indexOf(context.charAt(end)) >= 0) {
            if (++end - start > LONGEST_DOMAIN) {
                return -1;
            }
        }
        while (end > start && "_.".indexOf(context.charAt(end - 1)) >= 0) {
            end--;
        }
        // GitHub allows no underscore in the last two labels.
        int dots = 0;
        for (int i = end - 1; i >= start && dots < 2; i--) {
            if (context.charAt(i) == '_') {
                return -1;
            }
            if (context.charAt(i) == '.') {
                dots++;
            }
        }
        return Character.isLetterOrDigit(context.charAt(start)) ? end : -1;
    }

    /** Leaves out the punctuation, the entities and the unmatched parentheses that end the sentence around an address. */
    private static int withoutTrailing(InlineContext context, int urlEnd, int unopenedParentheses) {
        int end = urlEnd;
        int unopened = unopenedParentheses;
        while (true) {
            char last = context.charAt(end - 1);
            if (last == ';') {
                int name = end - 1;
                while (Chars.isAsciiAlphanumeric(context.charAt(name - 1))) {
                    name--;
                }
                boolean isEntity = name < end - 1 && context.charAt(name - 1) == '&';
                end = isEntity ? name - 1 : end - 1;
            } else if (TRAILING.indexOf(last) >= 0 || (last == ')' && unopened-- > 0)) {
                end--;
            } else {
                return end;
            }
        }
    }

    /** Chinese and Japanese put no space after their punctuation. */
    private static boolean endsUrl(char c) {
        return c == '<' || Chars.isWhitespace(c) || (c >= 0x3000 && Chars.isPunctuation(c));
    }
}
