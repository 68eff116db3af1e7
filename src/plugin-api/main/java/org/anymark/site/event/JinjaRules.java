package org.anymark.site.event;

import java.nio.file.Path;

/**
 * How {@link BeforeParsePage#runAsJinja} runs a page.
 *
 * @param includeFolder where the path of an include starts, absolute
 * @param runsIncluded whether text that a snippet, a directive or an earlier plugin has put in is run too
 */
public record JinjaRules(Path includeFolder, Undefined undefined, boolean runsIncluded) {
    /** What becomes of <code>{{ name }}</code> if the name has no value. */
    public enum Undefined {
        /** It stays as it was typed. */
        KEEP,
        /** It stays, with a warning. */
        WARN,
        /** It vanishes. */
        EMPTY
    }
}
