package org.anymark.importers.internal.docusaurus;

import org.anymark.importers.internal.common.Translation;
import org.anymark.site.importer.ConfigValue;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Translates the settings of Docusaurus's theme, other than the navbar. */
final class ThemeConfig {
    private ThemeConfig() {}

    static void translate(ConfigValue config, Translation translation) {
        ConfigValue theme = config.get("themeConfig");
        setImage("favicon", config.get("favicon"), translation);
        translateFooter(theme.get("footer"), translation);

        ConfigValue announcement = theme.get("announcementBar").get("content");
        String html = CurrentYear.removeFrom(announcement, translation);
        if (!html.isBlank()) {
            translation
                    .theme()
                    .set(
                            "announce",
                            "<div>" + html.strip().replaceAll("\\s+", " ") + "</div>",
                            announcement.location());
        }
        ConfigValue depth = theme.get("tableOfContents").get("maxHeadingLevel");
        if (depth.isText()) {
            translation.site().copy("toc", depth);
        }
        addFiles(config.get("scripts"), "src", "scripts", translation);
        addFiles(config.get("stylesheets"), "href", "css", translation);
        translateHeadTags(config, translation);
        reportLooks(theme, translation);
        if (theme.get("prism").get("magicComments").isSet()) {
            theme.get("prism")
                    .get("magicComments")
                    .unsupported(
                            "'magicComments'", "comments other than 'highlight-…' stay in the code, and mark no lines");
        }
        // The default theme has its own search, colours of code and switch for the scheme.
        theme.ignore(
                "announcementBar",
                "tableOfContents",
                "algolia",
                "prism",
                "colorMode",
                "docs",
                "blog",
                "mermaid",
                "image");
    }

    private static void reportLooks(ConfigValue theme, Translation translation) {
        noteIfSet(theme.get("image"), "links to the site get no preview image", translation);
        noteIfSet(theme.get("footer").get("logo"), "the footer has no logo", translation);
        noteIfSet(
                theme.get("navbar").get("logo").get("srcDark"), "the logo is the same in the dark scheme", translation);
        noteIfSet(
                theme.get("tableOfContents").get("minHeadingLevel"),
                "a table of contents has all upper levels",
                translation);
        ConfigValue mode = theme.get("colorMode");
        if (mode.get("defaultMode").text("").equals("dark")
                || mode.get("disableSwitch").flag(false)) {
            translation.noteOtherLooks(mode.location(), "the scheme follows the reader's system, and has a switch");
        }
    }

    private static void noteIfSet(ConfigValue value, String message, Translation translation) {
        if (value.isSet()) {
            translation.noteOtherLooks(value.location(), message);
        }
    }

    static void setImage(String key, ConfigValue path, Translation translation) {
        if (!path.text("").isEmpty()) {
            translation.theme().set(key, path.text("").replaceFirst("^/(?!/)", ""), path.location());
        }
    }

    private static void translateFooter(ConfigValue footer, Translation translation) {
        ConfigValue copyright = footer.get("copyright");
        Document html = Jsoup.parse(CurrentYear.removeFrom(copyright, translation));
        if (html.selectFirst("a[href], img") != null) {
            translation.noteOtherLooks(
                    copyright.location(), "the footer has the text of the copyright, without its links and images");
        }
        String text = html.text().replaceFirst(",? ?Built with Docusaurus\\.?", "");
        if (!text.isBlank()) {
            translation.theme().set("footer", text, copyright.location());
        }
        if (!footer.get("links").items().isEmpty()) {
            footer.get("links")
                    .unsupported("a footer with links", "they are left out; 'theme.links' can put them in the header");
        }
        footer.ignore("style", "logo");
    }

    private static void addFiles(ConfigValue files, String addressKey, String setting, Translation translation) {
        for (ConfigValue file : files.items()) {
            String address = (file.isTable() ? file.get(addressKey) : file).text("");
            // The theme brings its own KaTeX.
            if (address.isEmpty() || address.contains("katex")) {
                file.ignoreAll();
                continue;
            }
            // A script may need its attributes, such as data-domain, and the theme's lists take only addresses.
            if (file.entries().stream().anyMatch(attribute -> !attribute.key().matches("src|href|async|defer"))) {
                Element tag =
                        setting.equals("css") ? new Element("link").attr("rel", "stylesheet") : new Element("script");
                addToHead(tag, file, translation);
            } else {
                translation.theme().list(setting).add(address.replaceFirst("^/(?!/)", ""), file.location());
                file.ignoreAll();
            }
        }
    }

    private static void translateHeadTags(ConfigValue config, Translation translation) {
        for (ConfigValue entry : config.get("headTags").items()) {
            String name = entry.get("tagName").text("");
            if (name.matches("meta|link|script|style")) {
                Element tag = new Element(name);
                String code = entry.get("innerHTML").text("");
                if (!code.isEmpty()) {
                    tag.appendChild(new DataNode(code));
                }
                addToHead(tag, entry.get("attributes"), translation);
            } else if (entry.isTable()) {
                entry.unsupported("this tag in 'headTags'", "it is left out");
            }
        }
        for (ConfigValue attributes : config.get("themeConfig").get("metadata").items()) {
            if (attributes.isTable()) {
                addToHead(new Element("meta"), attributes, translation);
            }
        }
    }

    private static void addToHead(Element tag, ConfigValue attributes, Translation translation) {
        for (ConfigValue attribute : attributes.entries()) {
            if (attribute.isText() && !attribute.text("").equals("false")) {
                tag.attr(attribute.key(), attribute.text(""));
            }
        }
        translation.plugin("head", attributes.location()).list("html").add(tag.outerHtml(), attributes.location());
    }
}
