package org.anymark.core.internal.pipeline.link;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.parse.Dialects;
import org.anymark.core.internal.pipeline.parse.UnparsedPages;
import org.anymark.site.model.Header;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.TextFiles;

/**
 * Checks the links that reach a translated header by its position alone. If the original's sections have changed since
 * it was translated, {@code care.md#cleaning} may now arrive at the translation of "Storage". Only git can tell.
 */
public final class PairedHeaderCheck {
    /** The original's headers as they are now, and as they were when it was translated. */
    private record Headers(List<Header> now, List<Header> then) {}

    private final LinkedSite site;
    private final Dialects dialects;
    private final Problems problems;
    private final Map<Route, Optional<Headers>> headersByPage = new HashMap<>();

    public PairedHeaderCheck(LinkedSite site, Dialects dialects, Problems problems) {
        this.site = site;
        this.dialects = dialects;
        this.problems = problems;
    }

    public void checkPage(LinkedPage page) {
        for (int i = 0; i < page.slots().size(); i++) {
            Resolution link = page.resolutions().get(i);
            if (link.idInOriginal().isPresent()) {
                check(
                        link.route().orElseThrow(),
                        link.idInOriginal().get(),
                        page.placeOf(page.slots().get(i)));
            }
        }
    }

    private void check(Route target, String id, Location link) {
        Headers headers = headersByPage.computeIfAbsent(target, this::headersOf).orElse(null);
        // Both lists lack the headers that includes and plugins add, so nothing can be said of those.
        if (headers == null || !has(headers.now(), id)) {
            return;
        }
        String idThen = HeaderPairs.between(headers.now(), headers.then()).get(id);
        if (id.equals(idThen)) {
            return;
        }
        String translation = FileNames.relative(site.contentFolder(), fileOf(target));
        String cure = "; update the translation, or give its header the id {#" + id + "}";
        boolean hasMoved = idThen != null && (has(headers.then(), id) || has(headers.now(), idThen));
        if (hasMoved) {
            String message = "in " + translation + " this arrives at the translation of '#" + idThen
                    + "', because the original's sections have moved since";
            problems.add(link.warning("missing-anchor", message + cure));
        } else {
            String message = "in " + translation + " this may arrive at another subject than '#" + id
                    + "', because the original's headers have changed since";
            problems.add(link.warning("stale-translation", message + cure));
        }
    }

    private Optional<Headers> headersOf(Route translated) {
        LinkedSite original = site.edition().original().orElseThrow();
        Optional<String> then = original.staleTranslations().originalAsTranslated(fileOf(translated));
        Optional<Path> file = original.outline()
                .routes()
                .atOutput(translated.output())
                .map(original.outline().routes()::locationOf);
        if (then.isEmpty() || file.isEmpty()) {
            return Optional.empty();
        }
        String now = TextFiles.read(file.get(), _ -> {});
        return Optional.of(new Headers(
                UnparsedPages.headersOf(now, file.get(), dialects),
                UnparsedPages.headersOf(then.get(), file.get(), dialects)));
    }

    private Path fileOf(Route route) {
        return site.outline().routes().locationOf(route);
    }

    private static boolean has(List<Header> headers, String id) {
        return headers.stream().anyMatch(header -> header.id().equals(id));
    }
}
