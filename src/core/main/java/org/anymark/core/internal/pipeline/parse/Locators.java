package org.anymark.core.internal.pipeline.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.engine.Rendering;

/** The ways to tell where in its source a piece of HTML came from. */
final class Locators {
    private Locators() {}

    static ContentScanner.Locator of(Rendering rendering) {
        return new ContentScanner.Locator() {
            @Override
            public Slot locate(Slot slot, int tagStart) {
                // All of a tag that the engine wrote has one position; a tag that was typed has one for each character.
                Position tag = rendering.positionAt(tagStart);
                Position value = rendering.positionAt(slot.start());
                boolean isRawHtml = tag.line() != value.line() || tag.column() != value.column();
                return slot.at(value.line(), value.column(), isRawHtml);
            }

            @Override
            public Position positionOf(int tagStart) {
                return rendering.positionAt(tagStart);
            }
        };
    }

    /** HTML that went through a DOM has lost its places. Its second link to a target gets that of the original's second. */
    static ContentScanner.Locator sameAsIn(Content original) {
        Map<String, Deque<Slot>> byTarget = new HashMap<>();
        for (Slot slot : original.slots()) {
            byTarget.computeIfAbsent(slot.target(), target -> new ArrayDeque<>())
                    .add(slot);
        }
        return new ContentScanner.Locator() {
            @Override
            public Slot locate(Slot slot, int tagStart) {
                Deque<Slot> earlier = byTarget.get(slot.target());
                if (earlier == null || earlier.isEmpty()) {
                    return slot;
                }
                Slot same = earlier.remove();
                return slot.at(same.line(), same.column(), same.isRawHtml());
            }

            @Override
            public Position positionOf(int tagStart) {
                return new Position(0, 1);
            }
        };
    }

    /** For HTML that is its own source. */
    static ContentScanner.Locator byCountingLines(String html) {
        LineStarts lines = new LineStarts(html);
        return new ContentScanner.Locator() {
            @Override
            public Slot locate(Slot slot, int tagStart) {
                Position position = lines.positionOf(slot.start());
                return slot.at(position.line(), position.column(), true);
            }

            @Override
            public Position positionOf(int tagStart) {
                return lines.positionOf(tagStart);
            }
        };
    }
}
