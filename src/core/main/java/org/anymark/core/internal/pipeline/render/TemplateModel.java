package org.anymark.core.internal.pipeline.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.text.Direction;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.Repository;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.core.internal.pipeline.link.LinkedPage;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.pipeline.link.TableOfContents;
import org.anymark.core.internal.pipeline.outline.Navigation;
import org.anymark.core.internal.pipeline.parse.Slot;
import org.anymark.core.internal.template.LazyFields;
import org.anymark.core.internal.template.Templates;
import org.anymark.site.internal.shared.ContentHash;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** The variables that a template sees. Every name here is promised to theme authors. */
final class TemplateModel {
    private static final List<String> SITE =
            List.of("title", "description", "url", "language", "direction", "home", "repo", "extra");
    private static final List<String> THEME = List.of(
            "logo",
            "logoIcon",
            "favicon",
            "accent",
            "logoBackground",
            "links",
            "announce",
            "announceId",
            "tabs",
            "hasIcons",
            "footer",
            "css",
            "scripts",
            "vars");
    private static final List<String> PAGE = List.of(
            "title",
            "description",
            "path",
            "url",
            "canonical",
            "kind",
            "isHome",
            "isDraft",
            "hasTitleHeader",
            "content",
            "toc",
            "tocHtml",
            "breadcrumbs",
            "previous",
            "next",
            "editUrl",
            "hero",
            "hide",
            "icon",
            "meta");
    private static final List<String> NAVIGATION = List.of("items", "html", "tabs", "icons");
    private static final List<String> LINK = List.of("title", "url");
    private static final List<String> HEADER_LINK = List.of("title", "url", "icon");
    private static final List<String> HERO = List.of("title", "text", "image", "actions");
    private static final List<String> TOC_ENTRY = List.of("title", "url", "level", "children");

    private final LinkedSite site;
    private final LinkedPage page;
    private final String content;
    private final SiteFrame frame;
    private final ThemeLinks links;
    private final Optional<Hero> hero;
    private final List<String> hidden;
    private final Lazy<TableOfContents> toc;
    private final Lazy<Sidebar> sidebar;

    TemplateModel(LinkedSite site, LinkedPage page, String content, SiteFrame frame) {
        this.site = site;
        this.page = page;
        this.content = content;
        this.frame = frame;
        this.links = frame.links();
        this.hero = frame.heroOf(page);
        this.hidden = frame.hiddenOn(page);
        this.toc = new Lazy<>(page::tableOfContents);
        this.sidebar = new Lazy<>(() -> new Sidebar(
                site.navigationIndex(),
                page,
                frame.pageIcons(),
                site.settings().theme().tabs()));
    }

    /** @param fromShipped what the shipped plugins have set, whatever a site's own plugin has set under the same names */
    Map<String, Object> variables(
            Map<String, Object> words, Map<String, Object> fromPlugins, Map<String, Object> fromShipped) {
        return Map.of(
                "site", new LazyFields(SITE, this::siteField),
                "theme", new LazyFields(THEME, name -> themeField(name, fromShipped)),
                "page", new LazyFields(PAGE, this::pageField),
                "navigation", new LazyFields(NAVIGATION, this::navigationField),
                "words", words,
                "vars", Collections.unmodifiableMap(fromPlugins),
                "root", page.relativeUrl(Urls.ROOT));
    }

    private Object siteField(String name) {
        return switch (name) {
            case "title" -> site.title();
            case "description" -> site.description();
            case "url" -> site.url().orElse("");
            case "language" -> site.language();
            case "direction" -> Direction.isRightToLeft(site.language()) ? "rtl" : "ltr";
            case "home" -> page.relativeUrl(site.settings().addresses().style().url(UrlStyle.INDEX));
            case "repo" -> site.settings().about().repo().map(Repository::url).orElse("");
            case "extra" -> site.extra();
            default -> throw new AssertionError(name);
        };
    }

    private Object themeField(String name, Map<String, Object> fromShipped) {
        return switch (name) {
            case "vars" -> Collections.unmodifiableMap(fromShipped);
            case "logo" -> relative(links.logo);
            case "logoIcon" -> iconOf(links.logoIcon);
            case "favicon" -> relative(links.favicon);
            case "accent" -> site.settings().theme().accent();
            case "logoBackground" -> site.settings().theme().logoBackground();
            case "links" -> links.headerLinks.stream().map(this::headerLink).toList();
            case "announce" -> Templates.markup(frame.announcementOn(page));
            case "announceId" ->
                site.settings()
                        .theme()
                        .announce()
                        .map(markup -> ContentHash.of(markup.text()))
                        .orElse("");
            case "tabs" -> site.settings().theme().tabs();
            case "hasIcons" -> frame.hasIcons();
            case "footer" -> site.settings().theme().footer();
            case "css" -> links.css.stream().map(this::relative).toList();
            case "scripts" -> links.scripts.stream().map(this::relative).toList();
            default -> throw new AssertionError(name);
        };
    }

    private Object pageField(String name) {
        return switch (name) {
            case "title" -> page.title();
            case "description" -> page.description();
            case "path" -> page.path();
            case "url" -> page.url();
            case "canonical" -> page.canonical().orElse("");
            case "kind" -> page.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
            case "isHome" -> page.route().output().equals(UrlStyle.INDEX);
            case "isDraft" -> page.isDraft();
            case "hasTitleHeader" -> page.hasTitleHeader();
            case "content" -> Templates.markup(content);
            case "toc" -> entries(toc.get().entries());
            case "tocHtml" -> Templates.markup(toc.get().html());
            case "breadcrumbs" -> breadcrumbs();
            case "previous" -> link(site.navigationIndex().previous(page.route()));
            case "next" -> link(site.navigationIndex().next(page.route()));
            case "editUrl" -> editUrl().orElse("");
            case "hero" -> hero.<Object>map(this::heroFields).orElse(Map.of());
            case "hide" -> hidden;
            case "icon" -> Templates.markup(frame.pageIcons().at(page.url()));
            case "meta" -> page.frontMatter();
            default -> throw new AssertionError(name);
        };
    }

    private Object navigationField(String name) {
        return switch (name) {
            case "items" -> sidebar.get().items();
            case "html" -> Templates.markup(sidebar.get().html());
            case "tabs" -> SectionTabs.of(site.navigationIndex(), page, frame.pageIcons());
            case "icons" -> relative(frame.pageIcons().scriptUrl());
            default -> throw new AssertionError(name);
        };
    }

    private LazyFields headerLink(ThemeLinks.Link link) {
        return new LazyFields(HEADER_LINK, name -> switch (name) {
            case "title" -> link.title();
            case "url" -> relative(link.url());
            default -> iconOf(link.icon());
        });
    }

    private Object iconOf(Optional<Setting> name) {
        return Templates.markup(name.map(icon -> frame.icons().draw(icon)).orElse(""));
    }

    private LazyFields heroFields(Hero shown) {
        return new LazyFields(HERO, name -> switch (name) {
            // Without a title of its own the hero has the page's, unless the content opens with that.
            case "title" -> shown.title().isEmpty() && !page.hasTitleHeader() ? page.title() : shown.title();
            case "text" -> shown.text();
            case "image" ->
                shown.image()
                        .map(image -> links.frameLinks().inFrontMatter(page, image, Slot.Kind.EMBED))
                        .orElse("");
            default -> shown.actions().stream().map(this::action).toList();
        });
    }

    private LazyFields action(Hero.Action action) {
        String url = links.frameLinks().inFrontMatter(page, action.target(), Slot.Kind.LINK);
        return new LazyFields(LINK, name -> name.equals("title") ? action.title() : url);
    }

    /** The sections above the page, outermost first. */
    private List<Object> breadcrumbs() {
        List<Navigation.Step> trail = site.navigationIndex().trailTo(page.route());
        List<Object> crumbs = new ArrayList<>();
        for (Navigation.Step step : trail.subList(0, Math.max(0, trail.size() - 1))) {
            crumbs.add(link(step.item().title(), step.item().url()));
        }
        return crumbs;
    }

    private Optional<String> editUrl() {
        Folders folders = site.settings().folders();
        return site.settings()
                .about()
                .repo()
                .flatMap(repo -> page.file()
                        .flatMap(file -> repo.editUrl(
                                SitePaths.composed(FileNames.relative(folders.content(), file)),
                                FileNames.relative(folders.project(), file))));
    }

    private static List<LazyFields> entries(List<TableOfContents.Entry> entries) {
        return entries.stream()
                .map(entry -> new LazyFields(TOC_ENTRY, name -> switch (name) {
                    case "title" -> entry.title();
                    case "url" -> entry.url();
                    case "level" -> (long) entry.header().level();
                    default -> entries(entry.children());
                }))
                .toList();
    }

    private Object link(Optional<NavItem> item) {
        if (item.isEmpty()) {
            return Map.of();
        }
        return link(item.get().title(), item.get().url());
    }

    private LazyFields link(String title, String url) {
        return new LazyFields(LINK, name -> name.equals("title") ? title : relative(url));
    }

    private String relative(String siteUrl) {
        if (siteUrl.isEmpty()) {
            return "";
        }
        return page.relativeUrl(siteUrl);
    }
}
