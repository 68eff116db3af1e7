package org.anymark.importers.internal.docusaurus;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.anymark.engine.HeaderIdRule;
import org.anymark.epa.EventDispatcher;
import org.anymark.importers.internal.common.LinkAddresses;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.PagesParsed;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.NoIndex;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Options;
import org.anymark.site.model.Page;
import org.anymark.site.model.Source;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Gives pages the addresses, the sidebars and the generated indexes that Docusaurus gives them. */
@PluginInfo(name = "docusaurus", onByDefault = false, after = "mdx")
public final class Docusaurus implements PagePlugin {
    /** Stands for the cards until the navigation is known. A safe build keeps an element's class, and not its data. */
    private static final String CARDS = "<div class=\"docusaurus-cards\"></div>";

    private List<DocSet> sets = List.of();
    private List<String> staticFolders = List.of("static");
    private boolean endsInSlash;
    private boolean isNoIndex;
    private DocLinks links = new DocLinks(Set.of(), List.of());
    private final Map<String, Category> categories = new HashMap<>();
    private final Cards cards = new Cards();

    // A set is known by its folder in these two.
    private final Map<String, List<Source>> writtenBySet = new HashMap<>();
    private final Map<String, FolderEntries> entriesBySet = new HashMap<>();

    // A generated index is known by its path in these two.
    private final Set<String> indexes = new HashSet<>();
    private final Map<String, String> slugsOfIndexes = new HashMap<>();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> readOptions(event.options()));
        events.registerForEvent(PagesDiscovered.class, this::findPages);
        events.registerForEvent(PagesParsed.class, event -> sets.forEach(set -> arrange(set, event)));
        events.registerForEvent(BeforeParsePage.class, this::prepare);
        events.registerForEvent(NavigationBuilt.class, this::setNavigation);
        events.registerForEvent(BeforeRenderPage.class, this::addToContent);
        events.registerForEvent(BeforePublishPage.class, this::publish);
    }

    private void readOptions(Options options) {
        options.allowOnly("docs", "trailing-slash", "static", "noindex");
        sets = options.sections("docs", "from").stream().map(DocSet::of).toList();
        endsInSlash = options.flag("trailing-slash", false);
        isNoIndex = options.flag("noindex", false);
        if (options.keys().contains("static")) {
            staticFolders = options.list("static");
        }
    }

    private Optional<DocSet> setOf(Source page) {
        return sets.stream()
                .filter(set -> set.holds(page.path()))
                .max(Comparator.comparingInt(set -> set.from().length()));
    }

    private List<Source> writtenIn(DocSet set) {
        return writtenBySet.computeIfAbsent(set.from(), _ -> new ArrayList<>());
    }

    private void findPages(PagesDiscovered event) {
        List<Source> pages = List.copyOf(event.pages());
        links = new DocLinks(pages.stream().map(Source::path).collect(Collectors.toUnmodifiableSet()), staticFolders);
        event.dependOnFact("pages", links);
        for (DocSet set : sets) {
            for (SidebarItem entry : SidebarItem.flattened(set.sidebar())) {
                entry.index().ifPresent(index -> addIndex(index, event));
            }
        }
        for (Source page : pages) {
            DocSet set = setOf(page).orElse(null);
            if (set != null && page.file().isPresent()) {
                writtenIn(set).add(page);
                readCategoriesAbove(page, set, event);
            }
        }
    }

    private void readCategoriesAbove(Source page, DocSet set, PagesDiscovered event) {
        String folder = SitePaths.folder(page.path());
        while (!folder.equals(set.from()) && !categories.containsKey(folder)) {
            Category category = Category.read(folder, event);
            categories.put(folder, category);
            category.index(folder, set).ifPresent(index -> addIndex(index, event));
            folder = SitePaths.folder(folder);
        }
    }

    /** An index waits for the other pages, since their front matter orders the sidebar, and that order gives its address. */
    private void addIndex(SidebarItem.Index index, PagesDiscovered event) {
        if (indexes.add(index.path())) {
            String title = "# " + SourcedTexts.literal(index.title());
            event.addPage(index.path(), String.join("\n\n", title, SourcedTexts.literal(index.description()), CARDS));
            event.parseLast(index.path());
        }
    }

    private void arrange(DocSet set, PagesParsed event) {
        Map<String, Map<String, Object>> parsed = new TreeMap<>(event.frontMatterByPath());
        parsed.keySet().retainAll(writtenIn(set).stream().map(Source::path).collect(Collectors.toSet()));
        FolderEntries folders = new FolderEntries(set, categories, parsed);
        entriesBySet.put(set.from(), folders);

        HeaderIdRule slugs = HeaderIdRule.github();
        Set<String> taken = new HashSet<>();
        for (SidebarItem entry : SidebarItem.flattened(folders.expand(set.sidebar()))) {
            SidebarItem.Index index = entry.index().orElse(null);
            if (index == null) {
                continue;
            }
            String slug = index.slug();
            if (slug.isEmpty()) {
                slug = slugs.unique("category/" + slugs.slug(entry.label()), taken::contains);
                taken.add(slug);
            }
            slugsOfIndexes.putIfAbsent(index.path(), slug);
        }
    }

    private void prepare(BeforeParsePage event) {
        DocSet set = setOf(event.page()).orElse(null);
        if (set == null) {
            return;
        }
        setAddress(set, event);
        Map<String, Object> frontMatter = event.frontMatter();
        boolean isUnlisted = Boolean.TRUE.equals(frontMatter.get("unlisted"));
        if (isUnlisted || isNoIndex || set.isNoIndex()) {
            NoIndex.mark(event);
        }
        if (isUnlisted || set.isUnreleased()) {
            event.setFrontMatter("search", "false");
        }
        if (Boolean.TRUE.equals(frontMatter.get("hide_table_of_contents"))) {
            event.setFrontMatter("toc", "false");
        } else if (frontMatter.get("toc_max_heading_level") instanceof Long level) {
            event.setFrontMatter("toc", level.toString());
        }
        SourcedText markup = SourcedTexts.replace(
                event.markup(), Mdx.CARDS, found -> SourcedText.of(CARDS, event.locate(found.start())));
        event.setMarkup(LinkAddresses.replace(
                markup, event.engine(), (typed, place) -> links.rewrite(typed, folderOf(place, event), set)));
    }

    private void setAddress(DocSet set, BeforeParsePage event) {
        String path = event.page().path();
        String address = set.addressOf(path, event.frontMatter());
        if (slugsOfIndexes.containsKey(path)) {
            address = set.addressOfSlug("", slugsOfIndexes.get(path));
        }
        if (!address.isEmpty() && !SitePaths.isPlain(address.replaceFirst("/$", ""))) {
            event.warn("the slug of this page leads out of the site, so it is not used");
        } else if (endsInSlash && !address.isEmpty() && !address.endsWith("/")) {
            event.setAddress(address + "/");
        } else {
            event.setAddress(address);
        }
    }

    /** A link in a partial starts at the partial's folder. */
    private static String folderOf(Location link, BeforeParsePage event) {
        if (event.page().file().orElse(link.file()).equals(link.file())) {
            return SitePaths.folder(event.page().path());
        }
        return SitePaths.folder(FileNames.relative(event.site().contentFolder(), link.file()));
    }

    private void setNavigation(NavigationBuilt event) {
        List<NavItem> navigation = new ArrayList<>();
        for (DocSet set : sets) {
            FolderEntries folders = requireNonNull(entriesBySet.get(set.from()));
            navigation.addAll(new Sidebars(set, folders, writtenIn(set), cards, event).navigation());
        }
        event.setNavigation(navigation);
    }

    private void addToContent(BeforeRenderPage event) {
        Page page = event.page();
        DocSet set = setOf(page).orElse(null);
        if (set == null || page.kind() != Page.Kind.CONTENT) {
            return;
        }
        if (event.content().contains(CARDS)) {
            event.setContent(event.content().replace(CARDS, cards.html(page, event.site())));
        }
        String notice = switch (set.notice()) {
            case "upcoming" -> event.theme().word("versionUpcoming", "This page is for an upcoming version.");
            case "older" -> event.theme().word("versionOlder", "This page is for an older version.");
            default -> "";
        };
        if (!notice.isEmpty()) {
            event.setContent("<div class=\"note warning\" data-search-exclude><p>" + Escaping.html(notice)
                    + "</p></div>\n" + event.content());
        }
    }

    private void publish(BeforePublishPage event) {
        Page page = event.page();
        if (indexes.contains(page.path()) && !slugsOfIndexes.containsKey(page.path())) {
            // No sidebar shows this folder, or it has only drafts.
            event.cancel();
        } else if (isNoIndex || NoIndex.isMarked(page)) {
            NoIndex.addTag(event);
        }
    }
}
