package org.anymark.importers.internal.docusaurus;

import java.util.Map;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;

/** Names the keys of front matter that mean something to Docusaurus and nothing to us, each at the first page that has it. */
final class PageKeys {
    private PageKeys() {}

    static void report(PageFolders folders, ProjectImport imported) {
        folders.findInPages(inFrontMatter("tags:(?! *+\\[])"))
                .ifPresent(page -> imported.project()
                        .unsupported(
                                page,
                                "'tags' in front matter",
                                "there are no pages of tags; the plugin 'tags' can write an index"));
        Map.of(
                        "hide_title: true", "a page shows its title in spite of 'hide_title'",
                        "pagination_(?:next|prev|label):",
                                "the links to the previous and the next page follow the sidebar, and not 'pagination_…'",
                        "custom_edit_url:", "a page's edit link leads to its own file, and not to 'custom_edit_url'",
                        "last_update:", "a page's date comes from git, and not from 'last_update'",
                        "displayed_sidebar:", "every page shows the same navigation, in spite of 'displayed_sidebar'",
                        "toc_min_heading_level:",
                                "a table of contents has all upper levels, in spite of 'toc_min_heading_level'",
                        "image:", "a link to a page gets no preview from 'image'")
                .forEach((key, message) -> folders.findInPages(inFrontMatter(key))
                        .ifPresent(page -> imported.noteOtherLooks(page, "here and on other pages, " + message)));
    }

    private static Pattern inFrontMatter(String line) {
        return Pattern.compile("\\A---\\n(?:(?!---).*+\\n){0,100}?" + line);
    }
}
