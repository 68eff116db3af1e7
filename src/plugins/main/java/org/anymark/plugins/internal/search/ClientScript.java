package org.anymark.plugins.internal.search;

import java.util.List;
import org.anymark.plugins.internal.common.JoinedScript;
import org.anymark.site.internal.shared.ContentHash;

/** The script that searches the index in the browser, joined from its parts among the resources. */
final class ClientScript {
    static final String PATH = Search.FOLDER + "search.js";
    static final String TEXT = JoinedScript.of(
            ClientScript.class,
            List.of(
                    "tokens.js",
                    "index.js",
                    "forms.js",
                    "matching.js",
                    "compounds.js",
                    "guesses.js",
                    "ranking.js",
                    "order.js",
                    "excerpts.js",
                    "query.js"));

    /** It depends on the script alone. With the index's version in it, each edit would change every page. */
    static final String ADDRESS = PATH + "?v=" + ContentHash.of(TEXT);

    /** The part that only a site with an API needs. */
    static final String NAMES_PATH = Search.FOLDER + "names.js";

    private ClientScript() {}

    static String names() {
        return JoinedScript.of(ClientScript.class, List.of("names.js"));
    }
}
