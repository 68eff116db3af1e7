package org.anymark.plugins.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/** highlight.js, taken apart into its core and one file for each grammar. */
final class Highlighter {
    /** The core's last statement. After it the WebJar's bundle goes on with 36 grammars, five times its size. */
    private static final Pattern END_OF_CORE = Pattern.compile(";(\\w+)\\.newInstance=\\(\\)=>\\w+\\(\\{}\\);");

    /** The WebJar has no file of their own for these grammars. */
    private static final List<String> ONLY_IN_BUNDLE = List.of("graphql");

    private final WebJar jar = new WebJar("org.webjars", "highlightjs");
    private final Lazy<Map<String, List<String>>> grammars = new Lazy<>(Highlighter::readLanguages);

    /** The grammar for a language's name, then those that it embeds. Empty if there is none. */
    List<String> grammarsFor(String name) {
        return grammars.get().getOrDefault(name, List.of());
    }

    String version() {
        return jar.version();
    }

    byte[] core() {
        String bundle = jar.text("highlight.min.js");
        Matcher end = END_OF_CORE.matcher(bundle);
        if (!end.find()) {
            // Should another version read differently, the whole bundle does the same job.
            return bundle.getBytes(UTF_8);
        }
        String core = bundle.substring(0, end.end()) + "return " + end.group(1) + "}();\n";
        return core.getBytes(UTF_8);
    }

    byte[] grammar(String name) {
        if (ONLY_IN_BUNDLE.contains(name)) {
            return cutFromBundle(name).getBytes(UTF_8);
        }
        return jar.bytes("languages/" + name + ".min.js");
    }

    /** In the bundle, the grammars are the fields {@code grmr_NAME} of one object. */
    private String cutFromBundle(String name) {
        String bundle = jar.text("highlight.min.js");
        String field = "grmr_" + name + ":";
        int start = bundle.indexOf(field) + field.length();
        String grammar = bundle.substring(start, bundle.indexOf(",grmr_", start));
        return "hljs.registerLanguage(\"" + name + "\"," + grammar + ");\n";
    }

    /** The head of {@code languages.txt} explains its format. */
    static Map<String, List<String>> readLanguages() {
        Map<String, List<String>> grammarsByName = new HashMap<>();
        for (String line :
                Resources.text(Highlighter.class, "languages.txt").lines().toList()) {
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] sides = line.split(": ", 2);
            String[] names = sides[0].split(" ", -1);
            String grammars = sides.length == 2 ? sides[1] : names[0];
            for (String name : names) {
                grammarsByName.put(name, List.of(grammars.split(" ", -1)));
            }
        }
        return grammarsByName;
    }
}
