package org.anymark.core.internal.pipeline.parse;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.anymark.core.internal.base.html.Documents;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.engine.AnyMark;
import org.anymark.engine.HeaderIdRule;
import org.anymark.engine.Position;
import org.anymark.engine.Rendering;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

final class AfterParseEvent extends HostedParseEvent implements AfterParsePage {
    private final Lazy<String> html;
    private final PageMarkup markup;
    private final AnyMark engine;
    private final Supplier<Rendering> rendering;
    private @Nullable Document document;
    private String pristine = "";

    /** The content after the last edit as text, on which a later document is built. */
    private Optional<String> edited = Optional.empty();

    private List<Element> typedWithoutId = List.of();

    AfterParseEvent(
            PluginHost host,
            SourceFile source,
            PageEffects effects,
            Supplier<String> html,
            PageMarkup markup,
            AnyMark engine,
            Supplier<Rendering> rendering) {
        super(host, source, effects);
        this.html = new Lazy<>(html);
        this.markup = markup;
        this.engine = engine;
        this.rendering = rendering;
    }

    @Override
    public Map<String, Object> frontMatter() {
        return markup.frontMatter().values();
    }

    @Override
    public AnyMark engine() {
        return engine;
    }

    @Override
    public String text() {
        return markup.text();
    }

    @Override
    public String renderedHtml() {
        return html.get();
    }

    @Override
    public Position positionAt(int htmlOffset) {
        return rendering.get().positionAt(htmlOffset);
    }

    @Override
    public Location locate(int line, int column) {
        return markup.map().placeOf(line, column);
    }

    @Override
    public Document document() {
        if (document == null) {
            document = Documents.ofContent(edited.orElseGet(html));
            pristine = document.body().html();
            typedWithoutId = headersWithoutId(document);
        }
        return document;
    }

    @Override
    public void editHtml(UnaryOperator<String> edit) {
        edited = Optional.of(requireNonNull(edit.apply(changedHtml().orElseGet(html)), "html"));
        document = null;
    }

    /** Empty if the DOM was only read, which leaves raw HTML byte for byte as it was. */
    Optional<String> changedHtml() {
        if (document == null || document.body().html().equals(pristine)) {
            return edited;
        }
        HeaderIdRule rule = engine.headerIdRule().orElseGet(HeaderIdRule::anymark);
        Set<String> taken = new HashSet<>(document.select("[id]").eachAttr("id"));
        Set<Element> typed = new HashSet<>(typedWithoutId);
        for (Element header : headersWithoutId(document)) {
            if (!typed.contains(header)) {
                header.id(rule.unique(rule.slug(header.text()), taken::contains));
                taken.add(header.id());
            }
        }
        return Optional.of(document.body().html());
    }

    private static List<Element> headersWithoutId(Document document) {
        return document.select("h1, h2, h3, h4, h5, h6").stream()
                .filter(header -> header.id().isEmpty())
                .toList();
    }
}
