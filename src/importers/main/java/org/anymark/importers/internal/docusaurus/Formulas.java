package org.anymark.importers.internal.docusaurus;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;

/** Docusaurus shows formulas through two plugins, for which our dialect has patterns and our theme has KaTeX. */
final class Formulas {
    private static final String PARSER = "remark-math";
    private static final String RENDERER = "rehype-katex";

    /** How projects name the two in their settings. */
    static final Map<String, String> KNOWN_CODE = Map.of(
            "remarkMath", PARSER,
            "math", PARSER,
            "require(remark-math)", PARSER,
            "rehypeKatex", RENDERER,
            "katex", RENDERER,
            "require(rehype-katex)", RENDERER);

    private Formulas() {}

    static boolean areUsed(Project project, String settingsFile) {
        return project.find(settingsFile, Pattern.compile(PARSER)).isPresent();
    }

    /** Takes the two out of a plugin's lists, so that only the others are reported. */
    static void acceptPlugins(ConfigValue options) {
        for (String list : List.of("remarkPlugins", "rehypePlugins")) {
            boolean hasOthers = false;
            for (ConfigValue entry : options.get(list).items()) {
                List<ConfigValue> nameAndOptions = entry.items();
                boolean isNamed =
                        !nameAndOptions.isEmpty() && nameAndOptions.getFirst().isText();
                hasOthers |= !isNamed
                        || !KNOWN_CODE.containsValue(nameAndOptions.getFirst().text(""));
            }
            if (hasOthers) {
                options.get(list)
                        .unsupported(
                                "a plugin in '" + list + "'", "it is not run, so its markup stays as it was typed");
            }
            options.ignore(list);
        }
    }
}
