package org.anymark.core.internal.pipeline.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.engine.text.Nearest;

/** Reads the front matter's {@code hide}. Its words are those of Material for MkDocs. */
final class HiddenParts {
    private static final List<String> PARTS = List.of("navigation", "toc", "path", "footer", "tags");

    /** Material has this part too. Our themes never show it, so there is nothing to report. */
    private static final String NEVER_SHOWN = "feedback";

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
            } else if (!word.value().equals(NEVER_SHOWN) && !word.isFlag()) {
                reportUnknown(word, problems);
            }
        }
        return parts;
    }

    /** A word that is no slip may be meant for another tool, and so gets only a note. */
    private static void reportUnknown(Scalar word, Problems problems) {
        String message = "a page has no part '" + word.value() + "' to hide";
        Optional<String> meant = new Nearest(PARTS).to(word.value());
        if (meant.isPresent()) {
            problems.add(word.place().warning("wrong-value", message + Nearest.didYouMean(meant.get())));
        } else {
            problems.add(word.place().warning("ignored-key", message + "; its parts are " + String.join(", ", PARTS)));
        }
    }
}
