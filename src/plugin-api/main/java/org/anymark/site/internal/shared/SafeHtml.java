package org.anymark.site.internal.shared;

import java.util.Locale;
import java.util.Set;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Takes out of a page's content whatever could run in a reader's browser. */
public final class SafeHtml {
    private SafeHtml() {}

    public static String clean(String content) {
        Document cleaned = new Cleaner(new DocumentationSafelist()).clean(Jsoup.parseBodyFragment(content));
        cleaned.outputSettings().prettyPrint(false);
        return cleaned.body().html();
    }

    /** Whether following the URL, or loading it as an image, can run nothing. */
    public static boolean isHarmless(String url, boolean image) {
        // Browsers drop white space and control characters before they look for the scheme.
        String bare = url.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT);
        return !Urls.isExternal(bare)
                || bare.matches("(?s)(//|(https?|mailto|tel|ftp):).*")
                || (image && bare.matches("(?s)data:image/(png|gif|jpeg|webp|avif)[;,].*"));
    }

    /** jsoup's relaxed list, plus what the engine writes. It judges URLs itself, as jsoup wants a base for relative ones. */
    private static final class DocumentationSafelist extends Safelist {
        private static final String MORE_TAGS =
                "hr del ins s mark kbd samp var abbr details summary section aside figure"
                        + " figcaption picture source video audio input time wbr ruby rt rp";
        private static final Set<String> URL_ATTRIBUTES = Set.of("href", "src", "poster", "cite");
        private static final Set<String> ENGINES_DATA = Set.of(
                "data-cross-link",
                "data-auto-label",
                "data-toc",
                "data-title",
                "data-marked-lines",
                "data-first-line",
                "data-selected",
                "data-icon",
                "data-component",
                "data-use",
                "data-part");

        DocumentationSafelist() {
            super(Safelist.relaxed());
            addTags(MORE_TAGS.split(" "));
            addAttributes(":all", "id", "class", "title", "lang", "dir", "align", "role", "aria-label", "aria-hidden");
            addAttributes("a", "name");
            addAttributes("details", "open");
            addAttributes("input", "checked");
            addAttributes("img", "srcset", "loading");
            addAttributes("source", "srcset", "media", "type");
            addAttributes("video", "controls", "width", "height", "loop", "muted");
            addAttributes("audio", "controls");
        }

        @Override
        public boolean isSafeAttribute(String tag, Element element, Attribute attribute) {
            String name = attribute.getKey();
            if (URL_ATTRIBUTES.contains(name)) {
                return !tag.equals("input") && isHarmless(attribute.getValue(), !name.equals("href"));
            }
            return ENGINES_DATA.contains(name)
                    || name.startsWith("data-arg-")
                    || super.isSafeAttribute(tag, element, attribute);
        }

        /** The only input is a task list's box. */
        @Override
        public Attributes getEnforcedAttributes(String tag) {
            return tag.equals("input")
                    ? new Attributes().put("disabled", "").put("type", "checkbox")
                    : new Attributes();
        }
    }
}
