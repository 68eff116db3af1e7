package org.anymark.core.internal.pipeline.render;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.link.LinkedPage;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.core.internal.pipeline.parse.Dialects;
import org.anymark.core.internal.pipeline.parse.SettingMarkup;
import org.anymark.core.internal.theme.Theme;
import org.anymark.site.internal.shared.IconPainter;
import org.anymark.site.model.Page;

/** What one build shows around the content of its pages: heroes, the announcement and icons. Safe from many threads. */
public final class SiteFrame {
    private final LinkedSite site;
    private final Theme theme;
    private final ThemeLinks links;
    private final Problems problems;
    private final FrameIcons icons;
    private final PageIcons pageIcons;
    private final Optional<Announcement> announcement;

    /** @param dialects asked only if the site has an announcement */
    public SiteFrame(LinkedSite site, Theme theme, ThemeLinks links, Supplier<Dialects> dialects, PluginHost host) {
        this.site = site;
        this.theme = theme;
        this.links = links;
        this.problems = host.problems();
        this.icons = new FrameIcons(host.pluginThatIs(IconPainter.class), problems);
        this.pageIcons = new PageIcons(site, icons, links::publish);
        this.announcement = site.settings().theme().announce().map(markup -> {
            Content content = SettingMarkup.parse(markup, dialects.get(), host);
            return new Announcement(content, markup.place(), links.frameLinks(), icons, problems);
        });
    }

    ThemeLinks links() {
        return links;
    }

    /** @param content the page's HTML, as plugins have left it */
    TemplateModel modelOf(LinkedPage page, String content) {
        return new TemplateModel(site, page, content, this);
    }

    FrameIcons icons() {
        return icons;
    }

    PageIcons pageIcons() {
        return pageIcons;
    }

    /** Whether a page or a link in the header has an icon, or the logo is one. */
    boolean hasIcons() {
        return !pageIcons.isEmpty()
                || links.logoIcon.isPresent()
                || links.headerLinks.stream().anyMatch(link -> link.icon().isPresent());
    }

    /** The announcement's HTML for this page, or an empty string. */
    String announcementOn(Page page) {
        return announcement.map(shown -> shown.htmlOn(page)).orElse("");
    }

    Optional<Hero> heroOf(LinkedPage page) {
        return page.settings()
                .hero()
                .filter(any -> !theme.hasOwnUseFor("hero"))
                .flatMap(value -> Hero.read(value, problems));
    }

    List<String> hiddenOn(LinkedPage page) {
        return page.settings()
                .hide()
                .filter(any -> !theme.hasOwnUseFor("hide"))
                .map(value -> HiddenParts.read(value, problems))
                .orElse(List.of());
    }
}
