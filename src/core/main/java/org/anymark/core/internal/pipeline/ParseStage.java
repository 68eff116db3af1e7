package org.anymark.core.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.anymark.core.internal.host.HostedEvent;
import org.anymark.core.internal.host.ParsingBasis;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.pipeline.link.LanguageEdition;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.core.internal.pipeline.parse.PageParser;
import org.anymark.core.internal.pipeline.parse.ParsedPage;
import org.anymark.site.event.PagesParsed;
import org.anymark.site.model.Header;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.SitePaths;

/** Parses the pages that are stale, and then those that plugins want to come last. */
final class ParseStage {
    private final PluginHost host;
    private final PageWork work;
    private final List<SourceFile> sources;
    private final ParsedPage[] pages;

    ParseStage(PluginHost host, PageWork work, List<SourceFile> sources) {
        this.host = host;
        this.work = work;
        this.sources = sources;
        this.pages = new ParsedPage[sources.size()];
    }

    /** Fires the parse events and {@link PagesParsed}, and returns a result for each source and each page that was added. */
    List<ParsedPage> run(PageParser parser, LanguageEdition edition, Staleness staleness, ParsingBasis basis) {
        List<Optional<ParsedPage>> current = staleness.currentPages(sources, basis);
        List<Integer> stale = new ArrayList<>();
        List<Integer> last = new ArrayList<>();
        for (int i = 0; i < pages.length; i++) {
            if (host.isParsedLast(sources.get(i).path())) {
                last.add(i);
            } else if (current.get(i).isPresent()) {
                pages[i] = current.get(i).get();
            } else {
                stale.add(i);
            }
        }
        BiFunction<SourceFile, ParsedPage.EngineInput, Optional<Content>> earlier = staleness.engineResults(basis);
        Function<SourceFile, ParsedPage> parse = source -> {
            ParsedPage page = parser.parse(source, input -> earlier.apply(source, input));
            // A translation that is still a draft gives way to its original.
            Optional<SourceFile> instead = page.isLeftOut() ? edition.originalOf(source) : Optional.empty();
            return instead.map(original -> parser.parse(original, _ -> Optional.empty()))
                    .orElse(page);
        };
        parseEach("Reading", stale, parse);
        Parsed event = new Parsed();
        event.fire();
        parseEach("Indexing", last, parse);
        if (event.added.isEmpty()) {
            return List.of(pages);
        }
        ParsedPage[] added = new ParsedPage[event.added.size()];
        work.forEach("Indexing", event.added, n -> added[n] = parse.apply(event.added.get(n)));
        List<ParsedPage> all = new ArrayList<>(List.of(pages));
        all.addAll(List.of(added));
        all.sort((a, b) -> SourceFile.byPath(a.source(), b.source()));
        return List.copyOf(all);
    }

    private void parseEach(String stage, List<Integer> indexes, Function<SourceFile, ParsedPage> parse) {
        List<SourceFile> due = indexes.stream().map(sources::get).toList();
        work.forEach(stage, due, n -> pages[indexes.get(n)] = parse.apply(due.get(n)));
    }

    private final class Parsed extends HostedEvent implements PagesParsed {
        private final List<SourceFile> added = new ArrayList<>();

        Parsed() {
            super(ParseStage.this.host);
        }

        @Override
        public SiteSettings site() {
            return host().settings();
        }

        @Override
        public Map<String, Map<String, Object>> frontMatterByPath() {
            return byPath(page -> page.frontMatter().values());
        }

        @Override
        public Map<String, String> titlesByPath() {
            return byPath(page -> page.frontMatter()
                    .title()
                    .or(() -> page.content().firstHeader().map(Header::text))
                    .orElseGet(() -> SitePaths.readableName(page.source().path())));
        }

        @Override
        public void addPage(String path, String text) {
            added.add(SourceFile.added(path, text, site().contentFolder()));
        }

        private <T> Map<String, T> byPath(Function<ParsedPage, T> value) {
            Map<String, T> byPath = new LinkedHashMap<>();
            for (ParsedPage page : pages) {
                if (page != null
                        && !page.isLeftOut()
                        && page.source().generated().isEmpty()) {
                    byPath.put(page.source().path(), value.apply(page));
                }
            }
            return byPath;
        }
    }
}
