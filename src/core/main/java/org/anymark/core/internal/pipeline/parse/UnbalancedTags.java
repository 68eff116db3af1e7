package org.anymark.core.internal.pipeline.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.anymark.site.support.Tags;

/** Notices the raw HTML that would break the page around it. Browsers mend all other slips within the content. */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
final class UnbalancedTags {
    /** A theme's wrappers, which a surplus end tag would close. */
    private static final List<String> WRAPPERS = List.of("div", "article", "main");

    /** Left open, these take in or hide all that follows. */
    private static final List<String> TRAPS = List.of("table", "template", "select", "noscript");

    private static final String CURE = "; close it, or put it in backticks to show it";

    private final Tags tags;
    private final BiConsumer<Integer, String> warn;
    private final int[] openWrappers = new int[WRAPPERS.size()];
    private final List<Trap> openTraps = new ArrayList<>();

    private record Trap(String name, int start) {}

    /** @param warn takes an offset in the HTML and a message */
    UnbalancedTags(Tags tags, BiConsumer<Integer, String> warn) {
        this.tags = tags;
        this.warn = warn;
    }

    /** Called at each tag. */
    void read() {
        if (tags.nameLength() < "div".length()) {
            return;
        }
        for (int i = 0; i < openWrappers.length; i++) {
            if (tags.is(WRAPPERS.get(i))) {
                readWrapper(i);
            }
        }
        for (int i = 0; i < TRAPS.size(); i++) {
            if (tags.is(TRAPS.get(i))) {
                readTrap(TRAPS.get(i));
            }
        }
    }

    /** Called after the last tag. */
    void finish(String html) {
        int start = tags.unclosed();
        if (start >= 0) {
            String what = html.startsWith("<!--", start) ? "comment" : "tag";
            warn.accept(start, "this " + what + " is never closed, so browsers hide the rest of the page" + CURE);
        } else if (!openTraps.isEmpty()) {
            Trap trap = openTraps.get(0);
            warn.accept(
                    trap.start(),
                    "this <" + trap.name() + "> is never closed, so it takes in the rest of the page" + CURE);
        }
    }

    private void readWrapper(int kind) {
        if (!tags.isEndTag()) {
            openWrappers[kind]++;
        } else if (openWrappers[kind] > 0) {
            openWrappers[kind]--;
        } else {
            warn.accept(
                    tags.start(),
                    "this </" + WRAPPERS.get(kind)
                            + "> has no start tag, so it would close one of the theme's; remove it");
        }
    }

    private void readTrap(String name) {
        int last = openTraps.size() - 1;
        if (!tags.isEndTag()) {
            openTraps.add(new Trap(name, tags.start()));
        } else if (last >= 0 && openTraps.get(last).name().equals(name)) {
            openTraps.remove(last);
        }
    }
}
