package org.anymark.site.event;

import java.util.List;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.model.Source;

/**
 * One call of a {@linkplain BuildStarted#addFunction template function}, or one page's use of a
 * {@linkplain BuildStarted#addVariable template variable}. It offers all that an event about the page does, though it is
 * never fired. Use it only while the template runs.
 */
public interface TemplateCall extends PageEvent {
    /** The arguments in order. One that has no value is an empty text. */
    List<Object> arguments();

    /** The page that is being made. In a theme's template it is a whole {@link org.anymark.site.model.Page}. */
    @Override
    Source page();

    /** The settings. In a theme's template, they are the whole {@link org.anymark.site.model.Site}. */
    @Override
    SiteSettings site();

    /** Reports a warning under the plugin's name, at the line of the call. */
    @Override
    void warn(String message);

    /** Where the call is written, to report a problem under a code of your own. */
    Location location();
}
