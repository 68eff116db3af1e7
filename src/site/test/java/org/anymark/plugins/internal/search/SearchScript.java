package org.anymark.plugins.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.anymark.site.TestSite;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Runs a built site's search script without a browser. It stands in for the little of the DOM that the script uses. */
final class SearchScript {
    private static final Engine ENGINE =
            Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
    private static final String PAGE = """
            var window = globalThis;
            class URL {
              constructor(path, base) { this.href = path === "." ? "anymark/search/" : path === "../../" ? "" : base + path; }
              toString() { return this.href; }
            }
            var document = {
              currentScript: {},
              createElement: () => ({}),
              head: {
                append(script) {
                  document.currentScript = script;
                  (0, eval)(readFile(script.src.split("?")[0]));
                  script.onload();
                },
              },
            };
            """;

    private final Context context = Context.newBuilder("js")
            .engine(ENGINE)
            .allowExperimentalOptions(true)
            .option("js.ecmascript-version", "staging")
            .build();
    private final List<String> loaded = new ArrayList<>();

    SearchScript(TestSite site) {
        context.getBindings("js").putMember("readFile", (ProxyExecutable) path -> {
            loaded.add(path[0].asString());
            return site.read(path[0].asString());
        });
        context.eval("js", PAGE);
        context.eval("js", site.read(ClientScript.PATH));
    }

    /** The addresses of the first ten results. */
    List<String> hits(String query) {
        return search(query, "hits.map(hit => hit.url).join('\\n')").lines().toList();
    }

    String kindOfMatch(String query) {
        return search(query, "found.match");
    }

    /** The words that search has put in place of typed ones. */
    List<String> guesses(String query) {
        return search(query, "found.guesses.join('\\n')").lines().toList();
    }

    /** The first result's excerpt, with the matches in brackets. */
    String excerpt(String query) {
        return search(query, "hits[0].excerpt.map((text, i) => i % 2 ? `[${text}]` : text).join('')");
    }

    /** The files of the index that were loaded so far. */
    List<String> loaded() {
        return loaded;
    }

    /** Runs the body of an async function, which sees its argument as {@code input}. */
    String run(String body, String input) {
        context.eval(
                        "js",
                        "(input) => { outcome = undefined; (async () => {" + body
                                + "})().then((value) => outcome = {value}, (error) => outcome = {error: error.stack}); }")
                .execute(input);
        Value outcome = context.eval("js", "outcome");
        if (outcome.hasMember("error")) {
            throw new AssertionError(outcome.getMember("error").toString());
        }
        return outcome.getMember("value").asString();
    }

    private String search(String query, String result) {
        return run(
                "const found = await anymarkSearch.search(input); const hits = await found.slice(0, 10); return "
                        + result,
                query);
    }
}
