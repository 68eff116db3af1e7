package org.anymark.engine.internal.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.anymark.engine.internal.text.Labels;
import org.anymark.engine.pattern.LinkTarget;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.Page;
import org.anymark.engine.pattern.Pattern;
import org.anymark.engine.pattern.ReferencePattern;
import org.anymark.engine.pattern.SourceText;
import org.jspecify.annotations.Nullable;

/** One document on its way through both phases. */
public final class ParsedDocument implements Page {
    /** A warning at a source offset. */
    public record Notice(int offset, String code, String message) implements Comparable<Notice> {
        @Override
        public int compareTo(Notice other) {
            if (offset != other.offset) {
                return Integer.compare(offset, other.offset);
            }
            return message.compareTo(other.message);
        }
    }

    /** The source offsets from which, and up to which, a construct was written. */
    public record Extent(int start, int end) {}

    /** Text that waits for the inline phase. If its node loses its tags, the container's inline patterns apply. */
    private record Pending(Node node, SourceText text, Rule rule, Rule container) {}

    private static final int MOST_NOTICES = 10_000;

    private final String source;
    private final Grammar grammar;
    private final UnaryOperator<String> urls;
    private final Map<String, String> noteTitles;
    private final Limits limits = new Limits();
    private final Node root = Node.bare();
    private final List<Pending> pending = new ArrayList<>();
    /** A set, since text that is read twice warns twice. */
    private final Set<Notice> notices = new TreeSet<>();

    private final List<Node> identified = new ArrayList<>();
    private final Map<Class<?>, Object> states = new HashMap<>();
    private final Map<String, LinkTarget> links = new HashMap<>();
    private final List<String> linkLabels = new ArrayList<>();

    /** Null unless they were asked for, since they would slow every page down. */
    private @Nullable Map<Node, Extent> extents;

    private ParsedDocument(String source, Grammar grammar, UnaryOperator<String> urls, Map<String, String> noteTitles) {
        this.noteTitles = noteTitles;
        this.source = source;
        this.grammar = grammar;
        this.urls = urls;
    }

    /**
     * Parses text whose only line ending is {@code \n}.
     *
     * @param noteTitles by the kind of note
     */
    public static ParsedDocument parse(
            String source, Grammar grammar, UnaryOperator<String> urls, Map<String, String> noteTitles) {
        return new ParsedDocument(source, grammar, urls, noteTitles).parse();
    }

    /** Parses text, and keeps the {@linkplain #extentOf extents} of its nodes. */
    public static ParsedDocument withExtents(String source, Grammar grammar) {
        ParsedDocument page = new ParsedDocument(source, grammar, UnaryOperator.identity(), Map.of());
        page.extents = new HashMap<>();
        return page.parse();
    }

    private ParsedDocument parse() {
        new BlockParser(this, grammar).parse();
        InlineParser inlines = new InlineParser(this);
        parsePending(inlines);
        for (Pattern pattern : grammar.patterns()) {
            pattern.finish(this);
            parsePending(inlines);
        }
        return this;
    }

    /** Known for an inline node, and for a block that holds no other blocks, if a pattern has added it. */
    public @Nullable Extent extentOf(Node node) {
        return extents == null ? null : extents.get(node);
    }

    /** The warnings, in the order of the source. */
    public Collection<Notice> notices() {
        return notices;
    }

    /** The nodes that asked for an id, in the order they asked. */
    public List<Node> identified() {
        return identified;
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void warn(int sourceOffset, String code, String message) {
        if (notices.size() < MOST_NOTICES) {
            notices.add(new Notice(sourceOffset, code, message));
        } else if (notices.size() == MOST_NOTICES) {
            notices.add(new Notice(
                    sourceOffset,
                    "limit",
                    "The page has over " + MOST_NOTICES + " warnings, so the rest are not reported."));
        }
    }

    @Override
    public <T> T state(Class<T> type, Supplier<T> initial) {
        return stateIn(states, type, initial);
    }

    @Override
    public void parseInlines(Node node, SourceText text, String parent) {
        Rule rule = grammar.rule(parent);
        parseInlines(node, text, rule, rule);
    }

    @Override
    public void identify(Node node) {
        identified.add(node);
    }

    @Override
    public String plainText(Node node) {
        return NodeText.visible(node, false);
    }

    @Override
    public String url(String destination) {
        return urls.apply(destination);
    }

    @Override
    public Optional<String> noteTitle(String kind) {
        return Optional.ofNullable(noteTitles.get(kind));
    }

    @Override
    public void defineLink(String label, LinkTarget target) {
        if (links.putIfAbsent(Labels.key(label), target) == null) {
            linkLabels.add(label);
        }
    }

    @Override
    public Optional<LinkTarget> link(String label) {
        if (links.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(links.get(Labels.key(label)));
    }

    @Override
    public List<String> linkLabels() {
        return Collections.unmodifiableList(linkLabels);
    }

    void parseInlines(Node node, SourceText text, Rule rule, Rule container) {
        limits.countPiece(text.sourceOffset(0));
        pending.add(new Pending(node, text, rule, container));
    }

    void noteExtent(Node block, int end) {
        if (extents != null) {
            extents.put(block, new Extent(block.sourceOffset(), end));
        }
    }

    void noteExtent(Node inline, SourceText text, int start, int end) {
        if (extents != null) {
            extents.put(inline, new Extent(text.sourceOffset(start), text.sourceOffset(end - 1) + 1));
        }
    }

    List<ReferencePattern> referencePatterns() {
        return grammar.referencePatterns();
    }

    Limits limits() {
        return limits;
    }

    static <T> T stateIn(Map<Class<?>, Object> states, Class<T> type, Supplier<T> initial) {
        Object state = states.get(type);
        if (state == null) {
            state = initial.get();
            states.put(type, state);
        }
        return type.cast(state);
    }

    private void parsePending(InlineParser inlines) {
        // A pattern may add to the list meanwhile.
        for (int i = 0; i < pending.size(); i++) {
            Pending next = pending.get(i);
            boolean bare = next.node().kind() == Node.Kind.BARE && next.container().listsInlines;
            Rule holder = bare ? next.container() : next.rule();
            inlines.parse(next.node(), next.text(), holder.inlines);
        }
        pending.clear();
    }
}
