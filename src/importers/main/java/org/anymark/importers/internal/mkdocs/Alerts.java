package org.anymark.importers.internal.mkdocs;

import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;

/** Several plugins and extensions turn {@code > [!NOTE]} into a note, which the dialect does anyway. */
final class Alerts {
    /** An alert of a kind that GitHub lacks, or one with a title or a sign for folding. */
    private static final Pattern BEYOND_GITHUBS = Pattern.compile(
            "(?im)^[ \\t]*+>[ \\t>]*+\\[!(?!(note|tip|important|warning|caution)][ \\t]*+$)[\\w-]++[^\\]\\n]*+](?![(\\[])");

    private Alerts() {}

    /** @param owner the plugin or extension, as it is named in the message */
    static void reportThoseThatStayQuotes(String owner, ProjectImport imported) {
        String effect = "it stays a quote; only GitHub's five kinds, with no title, become notes";
        imported.reportWhereUsed(BEYOND_GITHUBS, "this form of alert, from " + owner + ",", effect);
    }
}
