package org.anymark.site.event;

import java.util.Map;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;

/**
 * Fires for each page, listings and the 404 page too, before the theme is applied. The content may change and template
 * variables may be added. Search and the link check do not see these changes.
 */
public interface BeforeRenderPage extends PageEvent {
    @Override
    Page page();

    @Override
    Site site();

    /** The content as HTML, with links resolved. */
    String content();

    /** Replaces the content. */
    void setContent(String html);

    /** Gives templates {@code vars.NAME}. The value is a text, number or boolean, or a list or map of such. */
    void setVariable(String name, Object value);

    /**
     * Applies one of the theme's templates, which sees all that the page's own template would see now.
     *
     * @param template its path from the theme's root
     * @param variables further variables; text is escaped unless it is {@link org.anymark.site.model.Html}
     * @param usedAt what the template stands for, which a mistake's message names beside the template's line
     * @throws org.anymark.site.model.SiteException if the template is missing or has a mistake
     */
    String render(String template, Map<String, Object> variables, Location usedAt);

    /**
     * Has this page load a style sheet, in any theme. It comes after the theme's sheets and before those of the setting
     * {@code theme.css}. The file is published once, however many pages ask for it, and its address changes with its
     * text. The same path with another text fails the build.
     *
     * @param path from the output's root, with slashes
     */
    void addStyleSheet(String path, String css);

    /** Has this page load a script, which runs when the page is parsed. All else is as for {@link #addStyleSheet}. */
    void addScript(String path, String javaScript);
}
