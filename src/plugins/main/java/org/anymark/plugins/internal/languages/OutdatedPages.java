package org.anymark.plugins.internal.languages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.internal.shared.Git;
import org.anymark.site.model.Page;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.FileNames;

/**
 * Tells which translations get a notice that their original has changed.
 *
 * @param head the commit that is checked out; the preview reads the history again only when this changes
 */
record OutdatedPages(String head) {
    static final String OPTION = "outdated-notice";

    /** A plugin's warnings have its name as their code. */
    private static final String PLUGIN = "languages";

    /** Empty unless the option is on and a translation is being made. */
    static Optional<OutdatedPages> ifWanted(BuildStarted event) {
        SiteSettings site = event.site();
        // A repository's own configuration can make git run programs.
        if (!event.options().flag(OPTION, false) || site.languageFolder().isEmpty() || site.isSafe()) {
            return Optional.empty();
        }
        Git git = Git.around(FileNames.real(site.contentFolder()), System.getenv())
                .orElse(null);
        if (git == null) {
            warn(event, "no translation gets a notice, because the pages are not in a git repository");
            return Optional.empty();
        }
        // Git adds a line to this file with each commit and checkout.
        event.dependOn(git.top().resolve(".git/logs/HEAD"));
        try {
            if (String.join("", git.run("rev-parse", "--is-shallow-repository"))
                    .strip()
                    .equals("true")) {
                warn(
                        event,
                        "translations may lack their notice, because this is a shallow clone; fetch the whole history");
            }
        } catch (IOException e) {
            warn(event, "no translation gets a notice, because " + e.getMessage());
        }
        return Optional.of(new OutdatedPages(git.head()));
    }

    boolean includes(BeforeRenderPage event) {
        Page page = event.page();
        Optional<Path> original = page.languages().get(0).file();
        return event.cached(List.of(head, page.file(), original), page::isOutOfDate);
    }

    private static void warn(BuildStarted event, String message) {
        event.report(event.options().locationOf(OPTION).warning(PLUGIN, message));
    }
}
