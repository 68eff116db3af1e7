package org.anymark.core.internal.pipeline.render;

import java.util.ArrayList;
import java.util.List;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.engine.text.Nearest;

/** Reads the front matter's {@code hide}. Its words are those of Material for MkDocs. */
final class HiddenParts {
    private static final List<String> PARTS = List.of("navigation", "toc", "path", "footer", "tags");

    private HiddenParts() {}

    /** Any other value, such as {@code true}, is taken to be meant for something else. */
    static List<String> read(Value hide, Problems problems) {
        List<String> parts = new ArrayList<>();
        for (Value item : hide.asList()) {
            if (!(item instanceof Scalar word)) {
                continue;
            }
            if (PARTS.contains(word.value())) {
                parts.add(word.value());
            } else {
                reportSlip(word, problems);
            }
        }
        return parts;
    }

    private static void reportSlip(Scalar word, Problems problems) {
        new Nearest(PARTS).to(word.value()).ifPresent(meant -> {
            String message = "a page has no part '" + word.value() + "' to hide" + Nearest.didYouMean(meant);
            problems.add(word.place().warning("wrong-value", message));
        });
    }
}
