package org.anymark.importers.internal.docusaurus;

import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Translates the settings of Docusaurus's theme, other than the navbar. */
final class ThemeConfig {
    private ThemeConfig() {}

    static void translate(ConfigValue config, ProjectImport imported) {
        ConfigValue theme = config.get("themeConfig");
        setImage("favicon", config.get("favicon"), imported);
        translateFooter(theme.get("footer"), imported);

        ConfigValue announcement = theme.get("announcementBar").get("content");
        String html = CurrentYear.removeFrom(announcement, imported);
        if (!html.isBlank()) {
            imported.theme()
                    .set(
                            "announce",
                            "<div>" + html.strip().replaceAll("\\s+", " ") + "</div>",
                            announcement.location());
        }
        ConfigValue depth = theme.get("tableOfContents").get("maxHeadingLevel");
        if (depth.isText()) {
            imported.site().copy("toc", depth);
        }
        addFiles(config.get("scripts"), "src", "scripts", imported);
        addFiles(config.get("stylesheets"), "href", "css", imported);
        translateHeadTags(config, imported);
        reportLooks(theme, imported);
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

    private static void reportLooks(ConfigValue theme, ProjectImport imported) {
        noteIfSet(theme.get("image"), "links to the site get no preview image", imported);
        noteIfSet(theme.get("footer").get("logo"), "the footer has no logo", imported);
        noteIfSet(theme.get("navbar").get("logo").get("srcDark"), "the logo is the same in the dark scheme", imported);
        noteIfSet(
                theme.get("tableOfContents").get("minHeadingLevel"),
                "a table of contents has all upper levels",
                imported);
        ConfigValue mode = theme.get("colorMode");
        if (mode.get("defaultMode").text("").equals("dark")
                || mode.get("disableSwitch").flag(false)) {
            imported.noteOtherLooks(mode.location(), "the scheme follows the reader's system, and has a switch");
        }
    }

    private static void noteIfSet(ConfigValue value, String message, ProjectImport imported) {
        if (value.isSet()) {
            imported.noteOtherLooks(value.location(), message);
        }
    }

    static void setImage(String key, ConfigValue path, ProjectImport imported) {
        if (!path.text("").isEmpty()) {
            imported.theme().set(key, path.text("").replaceFirst("^/(?!/)", ""), path.location());
        }
    }

    private static void translateFooter(ConfigValue footer, ProjectImport imported) {
        ConfigValue copyright = footer.get("copyright");
        Document html = Jsoup.parse(CurrentYear.removeFrom(copyright, imported));
        if (html.selectFirst("a[href], img") != null) {
            imported.noteOtherLooks(
                    copyright.location(), "the footer has the text of the copyright, without its links and images");
        }
        String text = html.text().replaceFirst(",? ?Built with Docusaurus\\.?", "");
        if (!text.isBlank()) {
            imported.theme().set("footer", text, copyright.location());
        }
        if (!footer.get("links").items().isEmpty()) {
            footer.get("links")
                    .unsupported("a footer with links", "they are left out; 'theme.links' can put them in the header");
        }
        footer.ignore("style", "logo");
    }

    private static void addFiles(ConfigValue files, String addressKey, String setting, ProjectImport imported) {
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
                addToHead(tag, file, imported);
            } else {
                imported.theme().list(setting).add(address.replaceFirst("^/(?!/)", ""), file.location());
                file.ignoreAll();
            }
        }
    }

    private static void translateHeadTags(ConfigValue config, ProjectImport imported) {
        for (ConfigValue entry : config.get("headTags").items()) {
            String name = entry.get("tagName").text("");
            if (name.matches("meta|link|script|style")) {
                Element tag = new Element(name);
                String code = entry.get("innerHTML").text("");
                if (!code.isEmpty()) {
                    tag.appendChild(new DataNode(code));
                }
                addToHead(tag, entry.get("attributes"), imported);
            } else if (entry.isTable()) {
                entry.unsupported("this tag in 'headTags'", "it is left out");
            }
        }
        for (ConfigValue attributes : config.get("themeConfig").get("metadata").items()) {
            if (attributes.isTable()) {
                addToHead(new Element("meta"), attributes, imported);
            }
        }
    }

    private static void addToHead(Element tag, ConfigValue attributes, ProjectImport imported) {
        for (ConfigValue attribute : attributes.entries()) {
            if (attribute.isText() && !attribute.text("").equals("false")) {
                tag.attr(attribute.key(), attribute.text(""));
            }
        }
        imported.plugin("head", attributes.location()).list("html").add(tag.outerHtml(), attributes.location());
    }
}
