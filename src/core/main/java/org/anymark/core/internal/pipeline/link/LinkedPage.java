package org.anymark.core.internal.pipeline.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.base.text.Direction;
import org.anymark.core.internal.pipeline.configure.NavigationSettings;
import org.anymark.core.internal.pipeline.configure.TitleHeader;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.core.internal.pipeline.parse.FrontMatter;
import org.anymark.core.internal.pipeline.parse.ParsedPage;
import org.anymark.core.internal.pipeline.parse.Slot;
import org.anymark.site.model.Header;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.model.PageLanguage;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Urls;
import org.jspecify.annotations.Nullable;

/** A page whose links are resolved when they are first needed, so that the preview pays only for pages it shows. */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
public final class LinkedPage implements Page {

    private final LinkedSite site;
    private final Route route;
    private final Optional<ParsedPage> parsed;
    private final Content content;
    private final Lazy<List<Resolution>> resolutions = new Lazy<>(this::resolveAll);

    /** What plugins made of the content, in UTF-8. It is kept only if they changed it. */
    private volatile byte @Nullable [] finishedContent;

    LinkedPage(LinkedSite site, Route route, Optional<ParsedPage> parsed) {
        this.site = site;
        this.route = route;
        this.parsed = parsed;
        this.content = parsed.map(ParsedPage::content).orElse(Content.EMPTY);
    }

    public Route route() {
        return route;
    }

    /** The front matter's known keys. */
    public FrontMatter settings() {
        return parsed.map(ParsedPage::frontMatter).orElseGet(() -> FrontMatter.none(site.settings()));
    }

    /** What went wrong while the page was parsed. */
    public Optional<Problems> parsingProblems() {
        return parsed.map(page -> page.effects().problems());
    }

    /** Whether the content opens with a header that stands for its title, so that a theme need not add one. */
    public boolean hasTitleHeader() {
        if (route.kind() == Route.Kind.LISTING || route.kind() == Route.Kind.GENERATED) {
            return true;
        }
        boolean takesAnyLevel = site.settings().markup().titleHeader() == TitleHeader.ANY;
        return content.firstHeader()
                .filter(header -> header.level() == 1 || takesAnyLevel)
                .isPresent();
    }

    public TableOfContents tableOfContents() {
        return tableOfContents(settings().tocDepth());
    }

    private TableOfContents tableOfContents(int depth) {
        HeaderLabels labels = new HeaderLabels(content.headerMarkup(), Direction.isRightToLeft(site.language()));
        return TableOfContents.of(content.headers(), labels, depth);
    }

    @Override
    public Kind kind() {
        return switch (route.kind()) {
            case LISTING -> Kind.LISTING;
            case NOT_FOUND -> Kind.NOT_FOUND;
            case COPY -> Kind.COPY;
            case GENERATED -> Kind.GENERATED;
            default -> Kind.CONTENT;
        };
    }

    @Override
    public String path() {
        return route.path();
    }

    @Override
    public Optional<Path> file() {
        return parsed.flatMap(page -> page.source().file());
    }

    @Override
    public String url() {
        return route.url();
    }

    @Override
    public Optional<String> canonical() {
        if (route.kind() == Route.Kind.NOT_FOUND) {
            return Optional.empty();
        }
        return site.absoluteUrl(
                UrlStyle.canonical(site.outline().routes().original(route).url()));
    }

    @Override
    public String title() {
        return site.outline().titleOf(route);
    }

    @Override
    public String description() {
        return settings().description();
    }

    @Override
    public boolean isDraft() {
        return settings().draft();
    }

    @Override
    public Map<String, Object> frontMatter() {
        return settings().values();
    }

    @Override
    public Optional<String> attachment(String name) {
        return parsed.map(page -> page.effects().attachments().get(name));
    }

    @Override
    public List<PageLanguage> languages() {
        return site.edition().languagesOf(this);
    }

    @Override
    public boolean isOutOfDate() {
        Optional<LinkedSite> original = site.edition().original();
        return original.isPresent()
                && file().filter(original.get().staleTranslations()::contains).isPresent();
    }

    @Override
    public Map<String, String> translatedHeaderIds() {
        return site.anchors().twinsOn(route);
    }

    @Override
    public List<Header> headers() {
        return content.headers();
    }

    @Override
    public List<Page> linkedPages() {
        Set<Page> linked = new LinkedHashSet<>();
        for (Resolution resolution : resolutions.get()) {
            resolution
                    .route()
                    .filter(target -> target.kind() != Route.Kind.ASSET && !target.equals(route))
                    .ifPresent(target -> linked.add(site.pageOf(target)));
        }
        return List.copyOf(linked);
    }

    /** A host shows the 404 page at any depth, so its links start at the host's root. */
    @Override
    public String relativeUrl(String siteUrl) {
        String address = site.addressOf(siteUrl);
        if (route.kind() == Route.Kind.NOT_FOUND) {
            return Urls.under(site.settings().about().basePath(), address);
        }
        return Urls.relative(route.url(), address);
    }

    @Override
    public String content() {
        // Until all pages are rendered, the result would depend on which one came first.
        byte[] finished = finishedContent;
        if (finished != null && site.isFinished()) {
            return new String(finished, UTF_8);
        }
        if (route.kind() == Route.Kind.LISTING) {
            return Listing.html(this, site);
        }
        return new SlotFiller(content, resolutions.get(), this::placeOf).htmlOn(this, this::tocInText);
    }

    public void keepFinishedContent(String html) {
        finishedContent = html.getBytes(UTF_8);
    }

    @Override
    public String toString() {
        return path();
    }

    List<Slot> slots() {
        return content.slots();
    }

    /** What became of each of the {@link #slots()}. */
    List<Resolution> resolutions() {
        return resolutions.get();
    }

    private String tocInText() {
        int depth = settings().tocDepth();
        if (depth == 0) {
            // The page wants no table beside its text, but this one was asked for.
            depth = Math.max(site.settings().navigation().tocDepth(), NavigationSettings.DEFAULT_TOC_DEPTH);
        }
        return "<div class=\"toc\">" + tableOfContents(depth).html() + "</div>";
    }

    private List<Resolution> resolveAll() {
        List<Resolution> resolved = new ArrayList<>(content.slots().size());
        for (Slot slot : content.slots()) {
            resolved.add(
                    switch (slot.kind()) {
                        case LINK, EMBED ->
                            site.pathLinks()
                                    .resolve(
                                            site.outline().routes().original(route),
                                            placeOf(slot).file(),
                                            slot);
                        case CROSS_LINK -> site.crossLinks().resolve(route, slot.target(), isInOriginalLanguage());
                        case TOC -> Resolution.to("", "");
                    });
        }
        return resolved;
    }

    private boolean isInOriginalLanguage() {
        return parsed.flatMap(page -> site.edition().originalOf(page.source())).isEmpty();
    }

    Location placeOf(Slot slot) {
        return parsed.orElseThrow().map().placeOf(slot.line(), slot.column());
    }
}
