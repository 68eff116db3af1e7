package org.anymark.plugins.internal.addresses;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Finds the addresses that the current site loses, and a successor for each. */
final class Comparison {
    private final PublishedSite earlier;
    private final PublishedSite now;
    private final Optional<String> siteUrl;
    private final MovedContent whereabouts;
    private final Map<LinkTarget, Loss> losses = new LinkedHashMap<>();

    private Comparison(PublishedSite earlier, PublishedSite now, Optional<String> siteUrl, MovedContent whereabouts) {
        this.earlier = earlier;
        this.now = now;
        this.siteUrl = siteUrl;
        this.whereabouts = whereabouts;
    }

    /** The losses in the order of their files. That of a page comes before those of its anchors. */
    static List<Loss> losses(PublishedSite earlier, PublishedSite now, SourcePages sources, AddressRules rules) {
        List<PublishedPage> affected = earlier.pages().stream()
                .filter(page -> isAddress(page) && !rules.isUnchecked().test(page.file()) && losesSomething(page, now))
                .toList();
        if (affected.isEmpty()) {
            return List.of();
        }
        Comparison comparison = new Comparison(earlier, now, rules.siteUrl(), new MovedContent(affected, now, sources));
        // An old redirect should lead to where its target went, so that has to be known first.
        affected.stream().filter(page -> page.movedTo().isEmpty()).forEach(comparison::addPage);
        affected.stream().filter(page -> page.movedTo().isPresent()).forEach(comparison::addRedirect);
        affected.forEach(comparison::addMovedAnchors);
        return comparison.losses.values().stream()
                .sorted(Comparator.comparing(loss -> loss.address().file()))
                .toList();
    }

    /** Nobody links to the page for unknown addresses, or to the frame in which mdBook shows its sidebar. */
    private static boolean isAddress(PublishedPage page) {
        String name = SitePaths.name(page.file());
        boolean isSidebar = name.equals("toc.html") && page.title().isEmpty();
        return !name.equals("404.html") && !isSidebar;
    }

    private static boolean losesSomething(PublishedPage old, PublishedSite now) {
        return now.page(old.file()).isEmpty()
                || old.anchors().stream().anyMatch(anchor -> !now.hasAnchor(new LinkTarget(old.file(), anchor)));
    }

    private void addPage(PublishedPage old) {
        if (now.page(old.file()).isEmpty()) {
            add(LinkTarget.top(old.file()), whereabouts.ofPage(old));
        }
        String home = arrival(LinkTarget.top(old.file())).file();
        Loss ofPage = losses.get(LinkTarget.top(old.file()));
        boolean isNowhere = ofPage != null && !ofPage.isFound();
        Map<String, LinkTarget> found = whereabouts.ofSections(old, isNowhere ? "" : home);
        for (Section section : old.sections()) {
            LinkTarget address = new LinkTarget(old.file(), section.anchor());
            if (!section.anchor().isEmpty() && !isKept(address)) {
                add(address, Optional.ofNullable(found.get(section.anchor())));
            }
        }
    }

    private void addRedirect(PublishedPage old) {
        if (now.page(old.file()).isEmpty()) {
            addRedirected(LinkTarget.top(old.file()));
        }
    }

    private void addMovedAnchors(PublishedPage old) {
        for (String anchor : old.movedAnchors().keySet()) {
            LinkTarget address = new LinkTarget(old.file(), anchor);
            if (!isKept(address)) {
                addRedirected(address);
            }
        }
    }

    private void addRedirected(LinkTarget address) {
        LinkTarget end = earlier.within(earlier.follow(address), siteUrl);
        if (Urls.isWebAddress(end.file().replaceFirst("(?s)[?#].*", ""))) {
            add(address, Optional.of(end));
            return;
        }
        Loss loss = losses.get(end);
        if (loss != null) {
            losses.putIfAbsent(address, new Loss(address, loss.successor(), loss.isFound()));
        } else {
            add(
                    address,
                    Optional.of(arrival(end))
                            .filter(target -> now.page(target.file()).isPresent()));
        }
    }

    /** Whether an anchor works, once its page has the redirect that it may need. */
    private boolean isKept(LinkTarget address) {
        return now.hasAnchor(new LinkTarget(fileOnceRedirected(address.file()), address.anchor()));
    }

    private LinkTarget arrival(LinkTarget address) {
        return now.follow(new LinkTarget(fileOnceRedirected(address.file()), address.anchor()));
    }

    private String fileOnceRedirected(String file) {
        Loss page = losses.get(LinkTarget.top(file));
        return page == null ? file : page.successor().file();
    }

    private void add(LinkTarget address, Optional<LinkTarget> found) {
        losses.putIfAbsent(address, new Loss(address, found.orElseGet(() -> fallbackFor(address)), found.isPresent()));
    }

    private LinkTarget fallbackFor(LinkTarget address) {
        if (address.anchor().isEmpty()) {
            return whereabouts.above(address.file());
        }
        return arrival(LinkTarget.top(address.file()));
    }
}
