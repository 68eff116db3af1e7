package org.anymark.site.internal.shared;

import java.util.function.Consumer;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/** A plugin that fills in placeholders in markup that stands in the settings, for which no event of a page fires. */
public interface PlaceholderFiller {
    /** @param warnings gets those about placeholders that look like slips */
    String fillIn(String markup, Location writtenAt, Consumer<Diagnostic> warnings);
}
