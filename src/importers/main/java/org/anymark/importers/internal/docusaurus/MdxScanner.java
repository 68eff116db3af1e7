package org.anymark.importers.internal.docusaurus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;

/** Splits an MDX file into its parts, in one pass. What is not well formed stays text. */
final class MdxScanner {
    private static final int MAX_DEPTH = 32;

    /** A tag or an expression is looked for no further, so that many opening signs cost no quadratic time. */
    private static final int LONGEST = 4000;

    private static final Pattern NAME = Pattern.compile("</?([A-Za-z][\\w.-]*+(?=[\\s/>])|(?=>))");

    private static final Pattern ATTRIBUTE = Pattern.compile("\\s*+([A-Za-z_][\\w:.-]*+)(\\s*+=\\s*+)?");
    private static final Pattern CLOSING_BRACE = Pattern.compile("\\s*+}");
    private static final Pattern TAG_END = Pattern.compile("\\s*+(/?)>");
    private static final Pattern STATEMENT = Pattern.compile(
            "(?U)import\\s++(?:[{*'\"]|\\w++\\s*+(?:,|from\\b))|export\\s++(?:const|let|var|function|default|\\{)");
    static final Set<String> VOID_ELEMENTS = Set.of("br", "hr", "img", "input", "col", "source", "wbr", "meta", "link");

    private final SourcedText source;
    private final String text;
    private final int lastEndOfComment;
    private final Map<Integer, Integer> codeEndsByStart = new HashMap<>();
    private final List<MdxPart> top = new ArrayList<>();
    private final Deque<MdxPart.Element> open = new ArrayDeque<>();
    private int at;
    private int textStart;

    private MdxScanner(SourcedText source) {
        this.source = source;
        this.text = source.text();
        this.lastEndOfComment = text.lastIndexOf("*/");
        MdxCode.in(text).all().forEach(code -> codeEndsByStart.put(code.start(), code.end()));
    }

    static List<MdxPart> scan(SourcedText source) {
        MdxScanner scanner = new MdxScanner(source);
        while (scanner.at < scanner.text.length()) {
            scanner.step();
        }
        scanner.endText();
        while (!scanner.open.isEmpty()) {
            scanner.giveUpInnermost();
        }
        return scanner.top;
    }

    private void step() {
        boolean startsLine = at == 0 || text.charAt(at - 1) == '\n';
        if (startsLine && readStatements()) {
            return;
        }
        switch (text.charAt(at)) {
            case '\\' -> at += 2;
            case '`', '~', '$' -> at = codeEndsByStart.getOrDefault(at, at + 1);
            case '{' -> readExpression();
            case '<' -> readTag();
            default -> at++;
        }
    }

    private int indexOrEnd(String wanted, int from) {
        int found = text.indexOf(wanted, from);
        return found < 0 ? text.length() : found;
    }

    /** Statements run to a blank line that is outside their brackets. */
    private boolean readStatements() {
        boolean startsParagraph = at < 2 || text.charAt(at - 2) == '\n';
        if (!startsParagraph || !near(STATEMENT, at).lookingAt()) {
            return false;
        }
        int end = at;
        while (end < text.length() && !text.startsWith("\n\n", end)) {
            boolean opens = text.charAt(end) == '{' || text.charAt(end) == '(';
            end = opens ? Math.max(end + 1, afterBrackets(end)) : end + 1;
        }
        add(new MdxPart.Statements(source.slice(at, end)), end);
        return true;
    }

    private int runAt(int start, char sign) {
        int end = start;
        while (end < text.length() && text.charAt(end) == sign) {
            end++;
        }
        return end - start;
    }

    private void readExpression() {
        int end = text.startsWith("{/*", at) ? afterComment() : afterBrackets(at);
        if (end < 0) {
            at += runAt(at, '{');
        } else {
            add(new MdxPart.Expression(source.slice(at, end), marginBefore(at)), end);
        }
    }

    /** A comment may be of any length. One that is never closed stays text, which gives -1. */
    private int afterComment() {
        return at + 3 > lastEndOfComment ? -1 : afterBrace(text.indexOf("*/", at + 3) + 2);
    }

    private int afterBrace(int from) {
        Matcher brace = near(CLOSING_BRACE, from);
        return brace.lookingAt() ? brace.end() : -1;
    }

    /** The offset after the bracket that closes this one, or -1. */
    private int afterBrackets(int start) {
        char opening = text.charAt(start);
        char closing = opening == '(' ? ')' : '}';
        int depth = 0;
        char quote = 0;
        for (int i = start; i < Math.min(text.length(), start + LONGEST); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (quote != 0) {
                quote = c == quote || (c == '\n' && quote != '`') ? 0 : quote;
            } else if (c == '"' || c == '`' || (c == '\'' && !Character.isLetter(text.charAt(i - 1)))) {
                quote = c;
            } else if (c == opening) {
                depth++;
            } else if (c == closing && --depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    private void readTag() {
        if (text.startsWith("<!--", at)) {
            at = indexOrEnd("-->", at);
            return;
        }
        Matcher name = near(NAME, at);
        Map<String, String> attributes = new LinkedHashMap<>();
        Matcher end = name.lookingAt() ? near(TAG_END, readAttributes(name.end(), attributes)) : null;
        if (end == null || !end.lookingAt()) {
            at++;
        } else if (text.charAt(at + 1) == '/') {
            close(name.group(1), end.end());
        } else {
            MdxPart.Element element = new MdxPart.Element(
                    name.group(1), attributes, new ArrayList<>(), source.locate(at), marginBefore(at), true);
            if (!end.group(1).isEmpty() || VOID_ELEMENTS.contains(element.name())) {
                add(element, end.end());
            } else {
                open(element, end.end());
            }
        }
    }

    /** Returns the offset after the last attribute that could be read. */
    private int readAttributes(int from, Map<String, String> attributes) {
        int end = from;
        for (Matcher name = near(ATTRIBUTE, end); name.lookingAt(); name = near(ATTRIBUTE, end)) {
            int valueEnd = name.group(2) == null ? name.end() : afterValue(name.end());
            if (valueEnd < 0 || valueEnd > from + LONGEST) {
                break;
            }
            attributes.put(name.group(1), text.substring(name.end(), valueEnd));
            end = valueEnd;
        }
        return end;
    }

    private int afterValue(int start) {
        if (text.startsWith("{", start)) {
            return afterBrackets(start);
        }
        if (!text.startsWith("\"", start) && !text.startsWith("'", start)) {
            return -1;
        }
        int closing = text.indexOf(text.charAt(start), start + 1);
        return closing < 0 ? -1 : closing + 1;
    }

    private Optional<String> marginBefore(int offset) {
        int start = offset;
        while (start > 0 && " \t".indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        return start == 0 || text.charAt(start - 1) == '\n'
                ? Optional.of(text.substring(start, offset))
                : Optional.empty();
    }

    private void open(MdxPart.Element element, int end) {
        if (open.size() == MAX_DEPTH) {
            // HTML that leaves its items open is not nested at all, so the rest may stay as it is.
            at = end;
            return;
        }
        endText();
        open.push(element);
        skipTo(end);
    }

    private void close(String name, int end) {
        if (open.stream().noneMatch(element -> element.name().equals(name))) {
            at = end;
            return;
        }
        endText();
        while (!open.element().name().equals(name)) {
            giveUpInnermost();
        }
        MdxPart.Element element = open.pop();
        siblings().add(element);
        skipTo(end);
    }

    /** What follows a tag that is never closed is not its content. */
    private void giveUpInnermost() {
        MdxPart.Element tag = open.pop();
        siblings().add(new MdxPart.Element(tag.name(), tag.attributes(), List.of(), tag.place(), tag.margin(), false));
        siblings().addAll(tag.children());
    }

    private void add(MdxPart part, int end) {
        endText();
        siblings().add(part);
        skipTo(end);
    }

    private void endText() {
        int end = Math.min(at, text.length());
        if (end > textStart) {
            siblings().add(new MdxPart.Text(source.slice(textStart, end)));
        }
    }

    private void skipTo(int offset) {
        at = offset;
        textStart = offset;
    }

    private List<MdxPart> siblings() {
        return open.isEmpty() ? top : open.element().children();
    }

    private Matcher near(Pattern pattern, int start) {
        return pattern.matcher(text).region(start, Math.min(text.length(), start + LONGEST));
    }
}
