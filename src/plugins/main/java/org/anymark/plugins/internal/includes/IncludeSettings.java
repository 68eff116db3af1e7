package org.anymark.plugins.internal.includes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.site.model.Options;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.FileNames;

/**
 * The settings {@code directives} and {@code snippets}.
 *
 * @param snippetPaths the folders in which a snippet is looked for, in order
 * @param restrictsSnippets whether a snippet must lie inside one of those folders
 * @param appended snippets that every page ends with
 * @param dedent whether a part of a file loses the indentation that its lines share; if it is empty, each notation
 *     has its own default
 */
record IncludeSettings(
        SiteSettings site,
        Directives directives,
        List<Path> snippetPaths,
        boolean restrictsSnippets,
        List<IncludeRequest> appended,
        Optional<Boolean> dedent) {

    static IncludeSettings of(Options options, SiteSettings site) {
        options.allowOnly("directives", "snippets");
        Options snippets = options.section("snippets");
        snippets.allowOnly("paths", "restrict", "append", "dedent");
        List<Path> paths = new ArrayList<>();
        for (String path : snippets.list("paths").isEmpty() ? List.of(".") : snippets.list("paths")) {
            FileNames.tryResolve(site.folder(), path.replace('\\', '/')).ifPresent(paths::add);
        }
        List<IncludeRequest> appended = new ArrayList<>();
        for (Options snippet : snippets.sections("append", "append")) {
            snippet.allowOnly("append");
            appended.add(SnippetNotation.request(snippet.text("append", ""), snippet.locationOf("append")));
        }
        Optional<Boolean> dedent = Optional.empty();
        if (snippets.keys().contains("dedent")) {
            dedent = Optional.of(snippets.flag("dedent", false));
        }
        return new IncludeSettings(
                site, Directives.of(options), paths, snippets.flag("restrict", false), appended, dedent);
    }
}
