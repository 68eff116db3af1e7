package org.anymark.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.anymark.engine.internal.core.ParsedDocument;
import org.anymark.engine.internal.html.RawCode;
import org.anymark.engine.pattern.Node;

/**
 * The parts of a text that hold no markup: code blocks and spans, formulas, and the text inside raw HTML such as
 * {@code <pre>}. A program that changes markup before it is parsed should leave them alone. It is immutable.
 *
 * @see AnyMark#codeIn
 */
public final class CodeRanges {
    /**
     * The offsets from {@code start} up to {@code end}. Fences and backticks belong to the range, and HTML tags do not. A
     * block in a quote or a list is one range, with the markers at the start of its further lines in it.
     *
     * @param isBlock whether it is a block of the dialect's, and neither part of a line nor raw HTML
     */
    public record Range(int start, int end, boolean isBlock) {}

    static final CodeRanges NONE = new CodeRanges(List.of());

    private final List<Range> ranges;
    private final BitSet offsets = new BitSet();

    private CodeRanges(List<Range> ranges) {
        this.ranges = List.copyOf(ranges);
        ranges.forEach(range -> offsets.set(range.start(), range.end()));
    }

    /** Code is known by the elements that it becomes, so the patterns of any dialect count. */
    static CodeRanges of(ParsedDocument page) {
        List<Range> ranges = new ArrayList<>();
        RawCode raw = new RawCode((start, end) -> ranges.add(new Range(start, end, false)));
        Node root = page.root();
        Node node = root.firstChild();
        while (node != null) {
            raw.read(node);
            ParsedDocument.Extent extent = page.extentOf(node);
            if (extent != null && isCode(node)) {
                ranges.add(new Range(extent.start(), extent.end(), node.kind() != Node.Kind.INLINE));
                node = node.after(root);
            } else {
                node = node.following(root);
            }
        }
        // Footnotes stand at the end of the tree, wherever they were written.
        ranges.sort(Comparator.comparingInt(Range::start));
        return new CodeRanges(ranges);
    }

    private static boolean isCode(Node node) {
        return node.is("pre") || node.is("code") || node.get("class").orElse("").equals("math");
    }

    /** The ranges in the order of the text. */
    public List<Range> all() {
        return ranges;
    }

    /** Whether the character at this offset lies in a range. */
    public boolean contains(int offset) {
        return offsets.get(offset);
    }
}
