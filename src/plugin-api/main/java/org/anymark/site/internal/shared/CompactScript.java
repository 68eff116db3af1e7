package org.anymark.site.internal.shared;

import java.util.regex.Pattern;

/**
 * Spares readers the comments and most spaces of a script. That is safe only for the project's own scripts, in which no
 * comment is a block, a backtick stands only around a template, and a template's indentation means nothing.
 */
public final class CompactScript {
    /** Where these end cannot be told without a parser. A slash between spaces divides. */
    private static final Pattern TEMPLATE_REGEX_OR_COMMENT = Pattern.compile("[`']|(?<! )/|/(?! )");

    private static final Pattern STRING_OR_SPACED_SIGN =
            Pattern.compile("(\"(?:\\\\.|[^\"\\\\])*\")| ?([=,;(){}?:<>&|*]) ?");

    private CompactScript() {}

    public static String of(String script) {
        StringBuilder compact = new StringBuilder();
        boolean isInTemplate = false;
        for (String indented : script.split("\n", -1)) {
            String line = indented.strip();
            if (!isInTemplate && (line.isEmpty() || line.startsWith("//"))) {
                continue;
            }
            compact.append(isInTemplate ? line + "\n" : compactLine(line));
            long backticks = line.chars().filter(c -> c == '`').count();
            if (backticks % 2 == 1) {
                isInTemplate = !isInTemplate;
            }
        }
        return compact.toString();
    }

    private static String compactLine(String line) {
        if (TEMPLATE_REGEX_OR_COMMENT.matcher(line).find()) {
            return line + "\n";
        }
        String tight = STRING_OR_SPACED_SIGN.matcher(line).replaceAll("$1$2");
        boolean needsNoBreak = tight.endsWith("{") || tight.endsWith(",") || tight.endsWith(";");
        return needsNoBreak ? tight : tight + "\n";
    }
}
