package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.loader.Loader;
import java.util.List;
import org.anymark.site.model.Location;

/** Where a {@link Sandbox} gets its templates, and how it names their lines in messages. */
interface TemplateFiles extends Loader<String> {
    Location placeOf(String name, int line);

    /** The tags and expressions that touch a line, as they were written. */
    List<String> codeAt(String name, int line);

    /** Ends the message about a variable that is not there. */
    default String adviceOnUnknownVariable() {
        return "";
    }

    @Override
    default String createCacheKey(String name) {
        return name;
    }

    @Override
    default void setCharset(String charset) {
        throw new UnsupportedOperationException("each file's encoding is detected");
    }

    @Override
    default void setPrefix(String prefix) {
        throw new UnsupportedOperationException("the site decides where templates are");
    }

    @Override
    default void setSuffix(String suffix) {
        throw new UnsupportedOperationException("templates are named in full");
    }
}
