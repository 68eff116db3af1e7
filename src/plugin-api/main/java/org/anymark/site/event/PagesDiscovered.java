package org.anymark.site.event;

import java.util.List;
import java.util.function.Predicate;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.model.Source;

/** Fires once, when the content folder has been walked. Pages may be added and dropped. */
public interface PagesDiscovered extends SetupEvent {
    /** The pages as they stand, drafts too. */
    List<Source> pages();

    /**
     * Adds a page, which is then treated like any other.
     *
     * @param path from the content folder, such as {@code reference/errors.md}
     * @param text markup, with front matter if you like
     */
    void addPage(String path, String text);

    /**
     * Adds a page whose content the plugin sets in {@link BeforeRenderPage}. No parse event fires for it. It is in no
     * folder's list, and neither in the navigation nor in search unless the plugin puts it there. Only the original
     * language has the page, and translations link to it.
     */
    void addPage(GeneratedPage page);

    /** Has this page wait until the others are parsed and {@link PagesParsed} has fired, as an index of them must. */
    void parseLast(String path);

    /** Drops the pages that match. Links to them are then reported as broken. */
    void removePages(Predicate<Source> unwanted);
}
