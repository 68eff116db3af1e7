package org.anymark.core.internal.base.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.site.model.Location;

/** YAML forbids tabs where editors put them, and reads a pasted no-break space as a letter. Both become spaces. */
final class YamlSpacing {
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final Pattern INDENTATION = Pattern.compile("^[ \\t\\xA0]*+");
    private static final Pattern AFTER_MARKER =
            Pattern.compile("^( *+(?:-|(?:- +)?[\\w.-]++:))[\\t\\xA0][ \\t\\xA0]*+");
    private static final Pattern OPENS_TEXT_BLOCK = Pattern.compile("[:-] +[|>][-+\\d]*+ *+$");
    private static final int TAB_WIDTH = 8;

    private YamlSpacing() {}

    static String mend(String text, Location start) {
        if (text.indexOf('\t') < 0 && text.indexOf(NO_BREAK_SPACE) < 0) {
            return text;
        }
        List<String> lines = new ArrayList<>();
        String textBlockIndentation = "";
        boolean opensTextBlock = false;
        String above = "";
        for (String line : text.split("\n", -1)) {
            String rest = INDENTATION.matcher(line).replaceFirst("");
            String indentation =
                    line.substring(0, line.length() - rest.length()).replace(NO_BREAK_SPACE, ' ');
            if (opensTextBlock && !rest.isEmpty()) {
                textBlockIndentation = indentation.length() > above.length() ? indentation : "";
                opensTextBlock = false;
            }
            if (!textBlockIndentation.isEmpty() && indentation.startsWith(textBlockIndentation)) {
                // Inside a block of text, white space past the block's own indentation is the user's.
                lines.add(expand(textBlockIndentation) + line.substring(textBlockIndentation.length()));
            } else if (rest.isEmpty() || rest.startsWith("#")) {
                lines.add(rest);
            } else {
                if (!indentation.startsWith(above) && !above.startsWith(indentation)) {
                    throw new Location(start.file(), start.line() + lines.size(), 1)
                            .failure(
                                    "syntax",
                                    "this line and the one above are indented with a different mix of tabs and spaces; use spaces");
                }
                String mended = AFTER_MARKER
                        .matcher(expand(indentation) + rest.stripTrailing())
                        .replaceFirst("$1 ");
                lines.add(mended);
                opensTextBlock = OPENS_TEXT_BLOCK.matcher(mended).find();
                textBlockIndentation = "";
                above = indentation;
            }
        }
        return String.join("\n", lines);
    }

    private static String expand(String indentation) {
        return indentation.replace("\t", " ".repeat(TAB_WIDTH));
    }
}
