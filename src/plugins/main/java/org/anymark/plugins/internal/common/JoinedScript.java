package org.anymark.plugins.internal.common;

import java.util.List;
import java.util.regex.Pattern;
import org.anymark.site.support.Resources;

/** Makes one script for the browser out of small parts among the resources. */
public final class JoinedScript {
    /** Where these end cannot be told without a parser. A slash between spaces divides. */
    private static final Pattern TEMPLATE_REGEX_OR_COMMENT = Pattern.compile("[`']|(?<! )/|/(?! )");

    private static final Pattern STRING_OR_SPACED_SIGN =
            Pattern.compile("(\"(?:\\\\.|[^\"\\\\])*\")| ?([=,;(){}?:<>&|*]) ?");

    private JoinedScript() {}

    /**
     * The parts share one function's scope, so that their names are no globals. Readers are spared the comments and
     * most spaces, which is safe only for our own code: no text in it spans lines.
     *
     * @param owner a class in the package that has the parts
     */
    public static String of(Class<?> owner, List<String> parts) {
        StringBuilder script = new StringBuilder("(() => {\n\"use strict\";\n");
        for (String part : parts) {
            Resources.text(owner, part)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                    .forEach(line -> script.append(compact(line)));
        }
        return script.append("})();\n").toString();
    }

    private static String compact(String line) {
        if (TEMPLATE_REGEX_OR_COMMENT.matcher(line).find()) {
            return line + "\n";
        }
        String tight = STRING_OR_SPACED_SIGN.matcher(line).replaceAll("$1$2");
        boolean needsNoBreak = tight.endsWith("{") || tight.endsWith(",") || tight.endsWith(";");
        return needsNoBreak ? tight : tight + "\n";
    }
}
