package org.anymark.core.internal.base.html;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells HTML from words in angle brackets, such as the type parameter of {@code List<String>}. */
public final class HtmlElements {
    /** The elements of HTML, obsolete ones too. */
    private static final Set<String> NAMES = Set.of("""
            a abbr acronym address applet area article aside audio b base basefont bdi bdo big blink blockquote body br
            button canvas caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em
            embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html
            i iframe image img input ins kbd label legend li link main map mark marquee math menu meta meter nav nobr
            noembed noframes noscript object ol optgroup option output p param picture pre progress q rb rp rt rtc ruby s
            samp script search section select selectedcontent slot small source span strike strong style sub summary sup
            svg table tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr xmp
            """.strip().split("\\s+"));

    private static final Pattern TAG_START = Pattern.compile("<(/?+([A-Za-z][\\w-]*+))");

    private HtmlElements() {}

    public static boolean isKnown(String name) {
        return NAMES.contains(name.toLowerCase(Locale.ROOT));
    }

    /** The words of a label that was written as HTML. What only looks like a tag stays as it was typed. */
    public static String textOfLabel(String html) {
        String escaped = TAG_START.matcher(html).replaceAll(tag -> isKnown(tag.group(2)) ? "$0" : "&lt;$1");
        return PlainText.of(escaped);
    }
}
