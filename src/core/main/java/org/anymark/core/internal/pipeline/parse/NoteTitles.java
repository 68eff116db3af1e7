package org.anymark.core.internal.pipeline.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymark.site.model.SiteTheme;

/** Takes the titles of notes that have none of their own from the theme's words. */
final class NoteTitles {
    /** Other words are not for notes: {@code !!! edit} must not read "Edit this page". */
    private static final List<String> KINDS = List.of("""
            note tip important warning caution abstract attention bug danger details error example failure hint info
            question quote success summary""".split("\\s"));

    private NoteTitles() {}

    /** The titles by kind. */
    static Map<String, String> in(SiteTheme theme) {
        Map<String, String> titles = new HashMap<>();
        KINDS.forEach(kind -> titles.put(kind, theme.word(kind, kind)));
        return titles;
    }
}
