package org.anymark.plugins.internal.print;

import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The changes that a page's own CSS needs when it moves into the book. */
final class ChapterCss {
    private static final Pattern URL = Pattern.compile("(?i)(?:\\burl\\(\\s*+['\"]?|@import\\s*+['\"])([^'\")\\s]++)");
    private static final Pattern IMPORT = Pattern.compile("@import\\s*+(?:\"[^\"]*+\"|'[^']*+'|\\([^)]*+\\)|[^;])*+;?");
    private static final Pattern ID = Pattern.compile("#([\\p{L}\\p{N}_-]++)");

    /** The text up to a brace or semicolon. Before an opening brace it is a selector, and has no colours. */
    private static final Pattern STATEMENT = Pattern.compile("([^{};]++\\{?)");

    private ChapterCss() {}

    /** Edits the text of a {@code style} element, and leaves any other alone. */
    static void editSheet(Element element, UnaryOperator<String> edit) {
        if (!element.nameIs("style")) {
            return;
        }
        // In SVG a sheet is ordinary text, with entities.
        for (Node child : element.childNodes()) {
            if (child instanceof DataNode data) {
                data.setWholeData(edit.apply(data.getWholeData()));
            } else if (child instanceof TextNode text && !text.isBlank()) {
                text.text(edit.apply(text.getWholeText()));
            }
        }
    }

    static String replaceUrls(String css, UnaryOperator<String> change) {
        return replaceGroup(URL, css, change);
    }

    static String replaceIdSelectors(String css, UnaryOperator<String> change) {
        return replaceGroup(STATEMENT, css, text -> text.endsWith("{") ? replaceGroup(ID, text, change) : text);
    }

    /** Has the rules apply only inside one element, since a page's sheet was not written for the other pages. */
    static String confine(String css, String id) {
        String imports = IMPORT.matcher(css).results().map(MatchResult::group).collect(Collectors.joining());
        String rules = IMPORT.matcher(css).replaceAll("").replace(":root", ":scope");
        return imports + "@scope (#" + id + ") {" + rules + "}";
    }

    /** Changes the first group of each match. */
    static String replaceGroup(Pattern pattern, String text, UnaryOperator<String> change) {
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (Matcher match = pattern.matcher(text); match.find(); copied = match.end(1)) {
            changed.append(text, copied, match.start(1)).append(change.apply(match.group(1)));
        }
        return changed.append(text, copied, text.length()).toString();
    }
}
