package org.anymark.importers.internal.docusaurus;

import java.util.List;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/** The page that is being rewritten, with what it and its partials have yielded besides markup. */
record MdxPage(BeforeParsePage event, List<Diagnostic> warnings, PageHead head) {
    void unsupported(Location place, String what, String effect) {
        warnings.add(place.warning("unsupported", what + " is not supported: " + effect));
    }
}
