package org.anymark.site.internal.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymark.engine.AnyMark;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/** A plugin that puts a page's includes in, before any other plugin sees its markup. It is called from many threads. */
public interface IncludeExpander {
    /** The most includes that a page may have. */
    int MOST_INCLUDES = 5_000;

    /** Gives nothing if the page's markup stays as it is. */
    Optional<SourcedText> expandPage(String markup, Location start, Page page);

    /** The same for a file that a plugin or a template includes in the page. */
    Optional<SourcedText> expandIncluded(String markup, Location start, Page page);

    /** What the builder offers while one page is expanded. */
    interface Page {
        AnyMark engine();

        /** The top of the folders that may be read. */
        Path projectRoot();

        boolean isInProject(Path file);

        /** The file's translation, or else the file, if it may be included. The preview watches each path that is tried. */
        Optional<Path> find(Path file);

        /** The folders from which a path in this file may start: its own, and then its original's. */
        List<Path> foldersOf(Path file);

        SourcedText read(Path file);

        SourcedText readWithoutFrontMatter(Path page);

        void setTitle(String title, Location writtenAt);

        void report(Diagnostic diagnostic);

        /** Reports something that is not there, as an error unless the site is lenient. */
        void reportMissing(Location askedAt, String code, String message);
    }

    static void checkCount(int includes, Location askedAt) {
        if (includes > MOST_INCLUDES) {
            throw askedAt.failure("limit", "a page may have at most " + MOST_INCLUDES + " includes");
        }
    }
}
