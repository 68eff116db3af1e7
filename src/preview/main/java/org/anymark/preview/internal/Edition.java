package org.anymark.preview.internal;

import java.util.Optional;
import org.anymark.site.SiteSnapshot;

/** A build. It may be served long after it was made, as the last good one, and so keeps its own reload tag. */
record Edition(SiteSnapshot snapshot, Reload reload) {
    Optional<ServedFile> file(String path) {
        return snapshot.file(path).map(file -> new ServedFile(file, reload));
    }

    boolean hasErrors() {
        return !snapshot.errors().isEmpty();
    }

    /** A translation is parsed late, perhaps from files that had been broken since. Its page may then be empty. */
    boolean isTranslatedPage(String path, ServedFile served) {
        return served.file().page().isPresent()
                && !snapshot.pagesInLanguageOf("").containsKey(path);
    }
}
