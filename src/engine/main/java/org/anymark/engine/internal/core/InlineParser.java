package org.anymark.engine.internal.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.InlineContext;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.Page;
import org.anymark.engine.pattern.SourceText;

/** The inline phase: tries the patterns at each trigger character of a text. */
final class InlineParser implements InlineContext {
    /** Bounds how often one stretch of text is read again for elements that hold different patterns. */
    private static final int MAX_READINGS = 16;

    /** A search that started at one index, and found its terminator at another or, with -1, not at all. */
    private record Search(int from, int found) {
        boolean answers(int index) {
            return index >= from && (found < 0 || index <= found);
        }
    }

    private final ParsedDocument page;
    private final InlineTree tree = new InlineTree();
    private final Brackets brackets = new Brackets();
    private final Map<Class<?>, Object> states = new HashMap<>();
    /** The last search for each terminator. */
    private final Map<String, Search> searches = new HashMap<>();

    private char[] chars = new char[256];
    private SourceText source = SourceText.of("", 0);
    private String text = "";
    /** What the pattern that is being tried may hold. */
    private TriggerTable held = TriggerTable.EMPTY;

    private int position;

    /** Where reading goes on if the pattern matches. */
    private int resume;

    InlineParser(ParsedDocument page) {
        this.page = page;
    }

    void parse(Node node, SourceText content, TriggerTable patterns) {
        parse(node, content, patterns, 1, false);
    }

    private void parse(Node node, SourceText content, TriggerTable patterns, int reading, boolean parentInLink) {
        if (reading > MAX_READINGS) {
            page.warn(content.sourceOffset(0), "limit", "Inline markup nests too deep here, so the rest stays text.");
            node.append(Node.text(content.text()));
            return;
        }
        begin(content, patterns);
        int length = text.length();
        position = patterns.next(chars, 0, length);
        while (position < length) {
            position = patterns.next(chars, tryAll(patterns.at(chars[position])), length);
        }
        boolean inLink = parentInLink || node.is("a");
        tree.close(node, 0, length, patterns, inLink);
        if (!tree.unread().isEmpty()) {
            readAgain(node, content, List.copyOf(tree.unread()), reading + 1, inLink);
        }
    }

    /**
     * Reads the content of the elements that hold other patterns than their surroundings. Those inside another such
     * element have been dropped with its content, and are passed over.
     */
    private void readAgain(Node top, SourceText content, List<InlineTree.Unread> unread, int reading, boolean inLink) {
        Set<Node> inTree = new HashSet<>();
        for (Node node = top.firstChild(); node != null; node = node.following(top)) {
            inTree.add(node);
        }
        for (InlineTree.Unread part : unread) {
            if (inTree.contains(part.node())) {
                parse(part.node(), content.slice(part.start(), part.end()), part.patterns(), reading, inLink);
            }
        }
    }

    private void begin(SourceText content, TriggerTable patterns) {
        source = content;
        text = content.text();
        if (chars.length < text.length()) {
            chars = new char[Math.max(text.length(), chars.length * 2)];
        }
        text.getChars(0, text.length(), chars, 0);
        tree.begin(content, patterns);
        brackets.clear();
        states.clear();
        searches.clear();
    }

    /** Returns the index to go on from. */
    private int tryAll(Rule[] rules) {
        DelimiterRun run = null;
        for (Rule rule : rules) {
            if (rule.inline != null) {
                held = rule.inlines;
                resume = position + 1;
                if (rule.inline.match(this)) {
                    return Math.max(resume, position + 1);
                }
            }
            if (rule.delimiter != null && run == null) {
                run = readRun(rules);
                if (run.opens || run.closes) {
                    page.limits().countPiece(sourceOffset(position));
                    tree.add(run);
                    return run.end;
                }
            }
        }
        return run == null ? position + 1 : run.end;
    }

    private DelimiterRun readRun(Rule[] rules) {
        DelimiterRun run = new DelimiterRun(text, position, Chars.endOfRun(text, position, chars[position]));
        for (Rule rule : rules) {
            if (rule.delimiter != null) {
                run.opens |= rule.delimiter.canOpen(run);
                run.closes |= rule.delimiter.canClose(run);
            }
        }
        return run;
    }

    @Override
    public Page page() {
        return page;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public int position() {
        return position;
    }

    @Override
    public char charAt(int index) {
        return index >= 0 && index < text.length() ? chars[index] : '\n';
    }

    @Override
    public int sourceOffset(int index) {
        return source.sourceOffset(index);
    }

    @Override
    public SourceText slice(int start, int end) {
        return source.slice(start, end);
    }

    @Override
    public int find(String terminator, int from) {
        Search last = searches.get(terminator);
        if (last == null || !last.answers(from)) {
            last = new Search(from, text.indexOf(terminator, from));
            searches.put(terminator, last);
        }
        return last.found();
    }

    @Override
    public <T> T state(Class<T> type, Supplier<T> initial) {
        return ParsedDocument.stateIn(states, type, initial);
    }

    @Override
    public int textStart() {
        InlineSpan last = tree.lastSpan();
        return last == null ? 0 : last.end;
    }

    @Override
    public Optional<Node> nodeBefore() {
        InlineSpan last = tree.lastSpan();
        if (last == null || last.end != position) {
            return Optional.empty();
        }
        return Optional.of(last.node);
    }

    @Override
    public void add(Node node, int end) {
        add(node, position, end);
    }

    @Override
    public void add(Node node, int start, int end) {
        for (Node inner = node.firstChild(); inner != null; inner = inner.following(node)) {
            page.limits().countPiece(sourceOffset(position));
        }
        place(node, start, end);
    }

    @Override
    public void addOutsideBrackets(Node node, int start, int end) {
        place(node, start, end).isTextInBrackets = true;
    }

    @Override
    public void addAround(Node node, int innerStart, int innerEnd, int end) {
        Objects.checkFromToIndex(innerStart, innerEnd, text.length());
        place(node, position, end).isTextInBrackets = node.is("a");
        tree.leaveUnread(node, innerStart, innerEnd, held);
    }

    @Override
    public void skip(int end) {
        resume = end;
    }

    @Override
    public void openBracket(char closer, int end) {
        page.limits().countPiece(sourceOffset(position));
        brackets.open(closer, position, end);
        resume = end;
    }

    @Override
    public Optional<Bracket> bracket(char closer) {
        return brackets.innermost(closer);
    }

    @Override
    public void closeBracket(Bracket bracket, Node node, int end) {
        tree.close(node, bracket.end(), position, held, true);
        place(node, bracket.start(), end);
        if (node.is("a")) {
            brackets.linkClosed(bracket.start());
        }
    }

    @Override
    public boolean offerReference(Bracket bracket, String label, int end) {
        if (page.referencePatterns().isEmpty()) {
            return false;
        }
        boolean isExplicit = end > position + 1;
        OfferedReference reference = new OfferedReference(page, sourceOffset(bracket.start()), label, isExplicit);
        Node link = reference.link().orElse(null);
        if (link == null) {
            if (reference.isReported()) {
                dropBracket(chars[position]);
            }
            return reference.isReported();
        }
        tree.close(link, bracket.end(), position, held, true);
        if (!isExplicit) {
            OfferedReference.showTagsAsText(link);
        }
        // Unlike other links, this one does not keep the brackets around it from closing. It gives way to them.
        place(link, bracket.start(), end).signs =
                new InlineSpan.Signs(text.substring(bracket.start(), bracket.end()), text.substring(position, end));
        return true;
    }

    @Override
    public void dropBracket(char closer) {
        brackets.drop(closer);
    }

    private InlineSpan place(Node node, int start, int end) {
        if (start < textStart() || start > position || end < position || end <= start || end > text.length()) {
            throw new IndexOutOfBoundsException("A node cannot replace " + start + " to " + end + " at " + position);
        }
        if (start < position) {
            brackets.dropFrom(start);
        }
        page.limits().count(node, sourceOffset(start));
        page.noteExtent(node, source, start, end);
        resume = end;
        return tree.add(node, start, end);
    }
}
