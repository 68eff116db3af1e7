package org.anymark.plugins.internal.search;

import java.util.List;
import org.anymark.site.internal.shared.ContentHash;
import org.anymark.site.support.Resources;

/** The script that searches the index in the browser, joined from its parts among the resources. */
final class ClientScript {
    static final String PATH = Search.FOLDER + "search.js";
    static final String TEXT = join(List.of(
            "tokens.js",
            "index.js",
            "forms.js",
            "matching.js",
            "compounds.js",
            "ranking.js",
            "order.js",
            "excerpts.js",
            "query.js"));

    /** It depends on the script alone. With the index's version in it, each edit would change every page. */
    static final String ADDRESS = PATH + "?v=" + ContentHash.of(TEXT);

    private ClientScript() {}

    /** The parts share one function's scope, so that they leave a single global. Readers are spared the comments. */
    private static String join(List<String> parts) {
        StringBuilder script = new StringBuilder("(() => {\n\"use strict\";\n");
        for (String part : parts) {
            Resources.text(ClientScript.class, part)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                    .forEach(line -> script.append(line).append('\n'));
        }
        return script.append("})();\n").toString();
    }
}
