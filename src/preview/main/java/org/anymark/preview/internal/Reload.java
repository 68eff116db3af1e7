package org.anymark.preview.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.util.regex.Pattern;
import org.anymark.site.model.Page;

/**
 * Puts the reload script, and the mark of a draft, into the pages of one build. The script's tag says which version of
 * the site the page came from, so a browser can tell by itself that it is out of date, even after a restart.
 *
 * @param run tells this preview from earlier ones on the same port
 * @param content counts the changes that need a reload
 * @param styles counts the changes of style sheets alone
 */
record Reload(String run, int content, int styles) {
    static final String SCRIPT = "/__anymark/preview.js";

    private static final String DRAFT_MARK =
            "<div data-anymark-preview=\"draft\" style=\"position:fixed;z-index:1000;inset:auto auto 1rem 50%;"
                    + "translate:-50%;padding:.3rem .9rem;border-radius:1rem;background:#8a3b00;color:#fff;"
                    + "font:600 .85rem system-ui,sans-serif\">Draft</div>";

    private static final Pattern STYLE_VERSION = Pattern.compile("\\.css\\?v=\\w++");

    static Reload first() {
        return new Reload(Long.toString(System.nanoTime() ^ System.currentTimeMillis(), Character.MAX_RADIX), 0, 0);
    }

    /** The tag for a page that no build made. */
    static String standaloneTag() {
        return tag("none", 0, "none");
    }

    /** Stands for a page's HTML. A style sheet's version is left out, since a new sheet is swapped in with no reload. */
    static String digestOf(String html) {
        return Integer.toHexString(
                STYLE_VERSION.matcher(html).replaceAll(".css").hashCode());
    }

    Reload next(boolean onlyStyles) {
        return onlyStyles ? new Reload(run, content, styles + 1) : new Reload(run, content + 1, styles);
    }

    String contentVersion() {
        return run + "." + content;
    }

    String injectInto(String html, Page page) {
        String withScript = withScript(html, digestOf(html));
        return page.isDraft() ? insert(withScript, withScript.lastIndexOf("</body>"), DRAFT_MARK) : withScript;
    }

    /** For an HTML file that is no page. It may have any encoding, so its bytes stay as they are. */
    byte[] injectInto(byte[] file) {
        String text = new String(file, ISO_8859_1);
        boolean isUtf16 = text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff");
        if (isUtf16) {
            return withScript(new String(file, UTF_16), "").getBytes(UTF_16);
        }
        return withScript(text, "").getBytes(ISO_8859_1);
    }

    /** In the head, no unclosed comment that the writer is still typing can swallow the script. */
    private String withScript(String html, String digest) {
        return insert(html, html.indexOf("</head>"), tag(contentVersion(), styles, digest));
    }

    /** At the end, if the page lacks the place. */
    private static String insert(String html, int place, String added) {
        return place < 0 ? html + added : html.substring(0, place) + added + html.substring(place);
    }

    private static String tag(String content, int styles, String digest) {
        return "<script src=\"" + SCRIPT + "\" data-content=\"" + content + "\" data-styles=\"" + styles
                + "\" data-digest=\"" + digest + "\" data-anymark-preview defer></script>";
    }
}
