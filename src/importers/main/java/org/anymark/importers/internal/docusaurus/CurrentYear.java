package org.anymark.importers.internal.docusaurus;

import java.util.Map;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;

/** Nearly every project puts the year in its footer. It is left out, so that a build gives the same site in any year. */
final class CurrentYear {
    /** A word joiner, which nobody sees if it stays in some other text. */
    private static final String MARK = "\u2060";

    static final Map<String, String> KNOWN_CODE = Map.of(
            "newDate().getFullYear()", MARK,
            "newDate().getUTCFullYear()", MARK,
            "(newDate()).getFullYear()", MARK);

    private CurrentYear() {}

    /** The text without the year, and without the space, dash, comma or parentheses that went with it. */
    static String removeFrom(ConfigValue value, ProjectImport imported) {
        String text = value.text("");
        if (!text.contains(MARK)) {
            return text;
        }
        imported.noteOtherLooks(
                value.location(), "the year is left out, so that a build gives the same site in any year");
        return text.replaceAll("\\s++", " ")
                .replaceAll("(?<=\\d) ?[-–—,] ?" + MARK + "| ?\\(" + MARK + "\\)", "")
                .replaceAll("(?<=©|\\([cC]\\)|&copy;) ?" + MARK + ",", "")
                .replaceAll(",? ?" + MARK + "(?=\\.)| ?" + MARK, "");
    }
}
