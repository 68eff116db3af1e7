package org.anymark.plugins.internal.library;

import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.anymark.site.support.Tags;

/**
 * What a page's content has that takes a library to show.
 *
 * @param languages the names on its code blocks, in lower case
 */
record RichContent(SortedSet<String> languages, boolean hasMath, boolean hasDiagrams) {
    private static final String LANGUAGE_CLASS = "language-";

    static RichContent of(String html) {
        SortedSet<String> languages = new TreeSet<>();
        boolean hasMath = false;
        boolean hasDiagrams = false;
        boolean followsPre = false;
        for (Tags tags = new Tags(html); tags.next(); ) {
            boolean isCodeBlock = followsPre && tags.is("code");
            followsPre = tags.is("pre") && !tags.isEndTag();
            if (tags.find("class") < 0) {
                continue;
            }
            for (String name : tags.value("class").split(" ", -1)) {
                if (isCodeBlock && name.startsWith(LANGUAGE_CLASS)) {
                    languages.add(name.substring(LANGUAGE_CLASS.length()).toLowerCase(Locale.ROOT));
                }
                hasMath |= name.equals("math") && (tags.is("div") || tags.is("span"));
                hasDiagrams |= name.equals("mermaid") && (tags.is("div") || tags.is("pre"));
            }
        }
        // A code block in one of these two languages is drawn, not highlighted.
        hasMath |= languages.remove("math");
        hasDiagrams |= languages.remove("mermaid");
        return new RichContent(languages, hasMath, hasDiagrams);
    }
}
