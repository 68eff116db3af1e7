package org.anymark.plugins.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;

/** Tells a finished page's article from the frame around it, in any theme. It runs for each page, so it builds no DOM. */
final class PublishedHtml {
    private final String html;
    private final List<FrameTag> frame = new ArrayList<>();
    private final List<FrameTag> afterArticle = new ArrayList<>();
    private final StringBuilder language = new StringBuilder();
    private int articleCount;
    private int articleStart;
    private int articleEnd;
    private boolean isInHead = true;

    PublishedHtml(String html) {
        this.html = html;
        int startOfElement = 0;
        boolean followsBrand = false;
        for (Tags tag = new Tags(html); tag.next(); ) {
            boolean hasText = tag.is("script") || tag.is("style");
            if (tag.is("article")) {
                readArticle(tag);
            } else if (tag.is("body") || (tag.is("head") && tag.isEndTag())) {
                isInHead = false;
            } else if (hasText && tag.isEndTag()) {
                add(html.substring(startOfElement, tag.end()));
            } else if (hasText) {
                startOfElement = tag.start();
            } else if (tag.is("link") && isNeeded(tag)) {
                add(html.substring(tag.start(), tag.end()));
            } else if ((tag.is("html") && !tag.isEndTag()) || (tag.is("img") && followsBrand)) {
                frame.add(new FrameTag(html.substring(tag.start(), tag.end()), isInHead));
            }
            followsBrand =
                    articleCount == 0 && tag.is("a") && tag.value("class").equals("brand");
        }
    }

    /** The tags in the head and those after the article. What stands between them serves the theme's header. */
    List<FrameTag> frame() {
        return Stream.concat(frame.stream(), afterArticle.stream()).toList();
    }

    /**
     * What the theme's {@code article} holds: the content with its title or hero, and with the last changes of plugins.
     *
     * @param content what the theme was given, which is also the result if it has not put just one article around it
     */
    String articleAround(String content) {
        if (articleEnd > articleStart && articleCount == articlesIn(content) + 1) {
            return html.substring(articleStart, articleEnd);
        }
        return content;
    }

    /** Its attributes {@code lang} and {@code dir}, which a page has that is not translated yet. */
    String languageOfArticle() {
        return language.toString();
    }

    private void readArticle(Tags tag) {
        if (tag.isEndTag()) {
            articleEnd = tag.start();
        } else if (articleCount++ == 0) {
            articleStart = tag.end();
            for (String name : List.of("lang", "dir")) {
                if (tag.find(name) >= 0) {
                    language.append(" " + name + "=\"" + Escaping.html(tag.value(name)) + "\"");
                }
            }
        }
        afterArticle.clear();
    }

    private void add(String tag) {
        if (isInHead) {
            frame.add(new FrameTag(tag, true));
        } else {
            afterArticle.add(new FrameTag(tag, false));
        }
    }

    private static boolean isNeeded(Tags link) {
        String relation = link.value("rel").toLowerCase(Locale.ROOT);
        return relation.contains("stylesheet") || relation.equals("icon");
    }

    private static int articlesIn(String content) {
        int count = 0;
        for (Tags tag = new Tags(content); tag.next(); ) {
            if (tag.is("article") && !tag.isEndTag()) {
                count++;
            }
        }
        return count;
    }
}
