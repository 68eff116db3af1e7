package org.anymark.site.event;

import org.anymark.engine.AnyMark;
import org.anymark.site.model.Page;

/** An event that fires while a page is parsed, when nothing is known yet of the others. */
public interface ParseEvent extends PageEvent {
    /**
     * Keeps a text with the page, for later events to read through {@link Page#attachment}. The preview keeps it for as
     * long as it does not parse the page again. All plugins share the names, so start yours with the plugin's.
     */
    default void attach(String name, String text) {}

    /**
     * The engine of this page's dialect. A plugin that changes markup asks it {@linkplain AnyMark#codeIn what is code}, and
     * leaves that alone.
     */
    AnyMark engine();
}
