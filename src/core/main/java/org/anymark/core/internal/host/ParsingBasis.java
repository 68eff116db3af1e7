package org.anymark.core.internal.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.internal.shared.FileStamp;

/**
 * What plugins bring to the parsing of every page. While it stays equal, so does the result for an unchanged page.
 *
 * @param files the files that plugins declared before parsing began
 * @param facts the values that they declared, by the plugin's name and the value's
 * @param words the theme's words
 */
public record ParsingBasis(
        Reuse reuse, Map<Path, FileStamp> files, Map<List<String>, Object> facts, Map<String, Object> words) {
    /** How much of an unchanged page's earlier result the plugins allow a build to use. */
    public enum Reuse {
        /** All of it, because each plugin that takes part is a {@link PagePlugin}. */
        WHOLE_PAGE,
        /** A plugin must see every page, but the engine need not run if its text comes out the same. */
        ENGINE_RESULT,
        /** A plugin listens to the engine's own events. */
        NOTHING
    }
}
