package org.anymark.core.internal.pipeline.link;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.core.internal.host.HostedEvent;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.pipeline.outline.Navigation;
import org.anymark.core.internal.pipeline.outline.Outline;
import org.anymark.core.internal.pipeline.parse.ParsedPage;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.model.AnchorRedirect;
import org.anymark.site.model.Location;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Redirect;
import org.anymark.site.model.Site;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** The parsed pages and their outline, joined. It is cheap to make: all that grows with the site is put off. */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
public final class LinkedSite implements Site {
    private final Settings settings;
    private final Outline outline;
    private final List<ParsedPage> parsed;
    private final Navigation navigation;
    private final Set<Path> probed;
    private final Set<String> addedFiles;
    private final LanguageEdition edition;
    private final Anchors anchors;
    private final PathLinks pathLinks;
    private final CrossLinks crossLinks;
    private final Map<Route, LinkedPage> linked = new ConcurrentHashMap<>();
    private final Lazy<List<Page>> pages = new Lazy<>(this::inReadingOrder);
    private final Lazy<StaleTranslations> staleTranslations = new Lazy<>(() -> new StaleTranslations(this));
    private volatile boolean isFinished;

    private LinkedSite(
            Settings settings,
            Outline outline,
            List<ParsedPage> parsed,
            Navigation navigation,
            Set<Path> probed,
            Set<String> addedFiles,
            LanguageEdition edition) {
        this.edition = edition;
        this.addedFiles = addedFiles;
        this.settings = settings;
        this.probed = probed;
        this.outline = outline;
        this.parsed = parsed;
        this.navigation = navigation;
        this.anchors = new Anchors(
                outline,
                parsed,
                settings.folders().content(),
                edition.original().map(LinkedSite::anchors));
        this.pathLinks = new PathLinks(settings, outline, anchors, edition, probed, addedFiles);
        this.crossLinks = new CrossLinks(outline, anchors, edition.original().map(LinkedSite::crossLinks));
    }

    /**
     * Fires {@link NavigationBuilt}.
     *
     * @param probed receives the files outside the content that links look for
     * @param addedFiles the output paths that plugins have added so far
     */
    public static LinkedSite link(
            Outline outline,
            List<ParsedPage> parsed,
            PluginHost host,
            Set<Path> probed,
            Set<String> addedFiles,
            LanguageEdition edition) {
        Built event = new Built(
                host,
                new LinkedSite(host.settings(), outline, parsed, outline.navigation(), probed, addedFiles, edition));
        // Only the setting 'nav' can name a file that is no page.
        if (edition.original().isPresent()
                && host.settings().navigation().entries().isPresent()) {
            List<NavItem> items = event.site.withRealAddresses(event.navigation());
            if (!items.equals(event.navigation())) {
                event.setNavigation(items);
            }
        }
        event.fire();
        return event.site;
    }

    public Settings settings() {
        return settings;
    }

    public Outline outline() {
        return outline;
    }

    public Navigation navigationIndex() {
        return navigation;
    }

    public LinkedPage pageOf(Route route) {
        return linked.computeIfAbsent(
                route,
                key -> new LinkedPage(
                        this, key, key.isWrittenPage() ? Optional.of(parsed.get(key.index())) : Optional.empty()));
    }

    public LanguageEdition edition() {
        return edition;
    }

    /** Called when all pages are rendered. From then on each gives its finished content. */
    public void markFinished() {
        isFinished = true;
    }

    boolean isFinished() {
        return isFinished;
    }

    /** Asked of the original. The first call runs git. */
    public StaleTranslations staleTranslations() {
        return staleTranslations.get();
    }

    /** The pages that this build leaves out, by their paths. */
    Map<String, SourceFile> drafts() {
        Map<String, SourceFile> drafts = new HashMap<>();
        for (ParsedPage page : parsed) {
            if (page.isLeftOut()) {
                drafts.put(page.source().path(), page.source());
            }
        }
        return drafts;
    }

    /** The site URL at which something is really published, which for a translation may be in the shared folder. */
    String addressOf(String siteUrl) {
        return edition.addressOf(siteUrl, outline.routes());
    }

    Anchors anchors() {
        return anchors;
    }

    PathLinks pathLinks() {
        return pathLinks;
    }

    CrossLinks crossLinks() {
        return crossLinks;
    }

    @Override
    public List<Page> pages() {
        return pages.get();
    }

    @Override
    public Optional<Page> page(String pathOrUrl) {
        return navigation
                .pageAt(Urls.withoutFragment(pathOrUrl))
                .or(() -> outline.routes()
                        .find(SitePaths.resolve("", SitePaths.composed(pathOrUrl)), false)
                        .filter(route -> !pathOrUrl.isEmpty()))
                .filter(route -> route.kind() != Route.Kind.ASSET)
                .map(this::pageOf);
    }

    @Override
    public List<NavItem> navigation() {
        return navigation.items();
    }

    @Override
    public List<Redirect> redirects() {
        return new RedirectLinks(this).fromPages();
    }

    @Override
    public List<AnchorRedirect> anchorRedirects() {
        return new RedirectLinks(this).fromAnchors();
    }

    @Override
    public Optional<String> absoluteUrl(String siteUrl) {
        return settings.url().map(base -> Urls.under(base, addressOf(siteUrl)));
    }

    @Override
    public String title() {
        return outline.siteTitle();
    }

    @Override
    public String description() {
        return settings.description();
    }

    @Override
    public Optional<String> url() {
        return settings.url();
    }

    @Override
    public String language() {
        return settings.language();
    }

    @Override
    public Map<String, Object> extra() {
        return settings.extra();
    }

    @Override
    public Path folder() {
        return settings.folder();
    }

    @Override
    public Path contentFolder() {
        return settings.folders().content();
    }

    @Override
    public Map<String, String> variables() {
        return settings.variables();
    }

    @Override
    public String sharedRoot() {
        return settings.sharedRoot();
    }

    @Override
    public String languageFolder() {
        return settings.languageFolder();
    }

    @Override
    public Optional<String> repositoryUrl(Location line) {
        return settings.repositoryUrl(line);
    }

    @Override
    public boolean isSafe() {
        return settings.isSafe();
    }

    private List<NavItem> withRealAddresses(List<NavItem> items) {
        return items.stream()
                .map(item -> new NavItem(
                        item.title(),
                        item.url().isEmpty() ? "" : addressOf(item.url()),
                        withRealAddresses(item.children())))
                .toList();
    }

    private List<Page> inReadingOrder() {
        return navigation.readingOrder().stream().<Page>map(this::pageOf).toList();
    }

    private static final class Built extends HostedEvent implements NavigationBuilt {
        private LinkedSite site;

        Built(PluginHost host, LinkedSite site) {
            super(host);
            this.site = site;
        }

        @Override
        public Site site() {
            return site;
        }

        @Override
        public List<NavItem> navigation() {
            return site.navigation();
        }

        @Override
        public void setNavigation(List<NavItem> items) {
            site = new LinkedSite(
                    site.settings,
                    site.outline,
                    site.parsed,
                    new Navigation(items, site.outline.routes()),
                    site.probed,
                    site.addedFiles,
                    site.edition);
        }
    }
}
