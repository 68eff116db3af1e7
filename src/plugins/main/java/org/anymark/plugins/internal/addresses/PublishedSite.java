package org.anymark.plugins.internal.addresses;

import java.util.Collection;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** The pages of one output. Any thread may add to it. */
public final class PublishedSite {
    /** More redirects than these in a row go round in a circle. */
    private static final int MOST_HOPS = 50;

    private final NavigableMap<String, PublishedPage> pages = new ConcurrentSkipListMap<>();
    private final boolean keepsWholeText;

    private PublishedSite(boolean keepsWholeText) {
        this.keepsWholeText = keepsWholeText;
    }

    /** The site whose addresses must be kept. */
    public static PublishedSite earlier() {
        return new PublishedSite(false);
    }

    /** The site that is searched for them. */
    public static PublishedSite current() {
        return new PublishedSite(true);
    }

    public static boolean isHtml(String path) {
        return path.endsWith(".html") || path.endsWith(".htm");
    }

    public void add(String file, byte[] html) {
        PublishedPage page = PageScanner.scan(file, html);
        pages.put(file, keepsWholeText ? page : page.sample());
    }

    public boolean isEmpty() {
        return pages.isEmpty();
    }

    /** In the order of their paths. */
    Collection<PublishedPage> pages() {
        return pages.values();
    }

    Optional<PublishedPage> page(String file) {
        return Optional.ofNullable(pages.get(file));
    }

    /** Where a reader ends up who asks for this. That need not exist. */
    LinkTarget follow(LinkTarget asked) {
        LinkTarget target = asked;
        for (int hop = 0; hop < MOST_HOPS; hop++) {
            PublishedPage page = pages.get(target.file());
            if (page == null) {
                break;
            }
            String movedAnchor = page.movedAnchors().get(target.anchor());
            if (movedAnchor != null) {
                target = resolve(movedAnchor, page.file());
            } else if (page.movedTo().isPresent()) {
                LinkTarget next = resolve(page.movedTo().get(), page.file());
                target = target.anchor().isEmpty() ? next : new LinkTarget(next.file(), target.anchor());
            } else {
                break;
            }
        }
        return target;
    }

    /** Whether a reader who asks for this anchor of a file that exists arrives at it. Other sites are trusted. */
    boolean hasAnchor(LinkTarget asked) {
        LinkTarget end = follow(asked);
        return end.anchor().isEmpty()
                || page(end.file())
                        .map(page -> page.ids().contains(end.anchor()))
                        .orElse(true);
    }

    /** A host adds the slash to a folder's address. */
    private LinkTarget resolve(String link, String from) {
        LinkTarget target = LinkTarget.of(link, from);
        String index = SitePaths.join(target.file(), LinkTarget.INDEX);
        return pages.containsKey(index) ? new LinkTarget(index, target.anchor()) : target;
    }

    /** Reads a full address, or one from the host's root, as a page of this site if it can be one. */
    LinkTarget within(LinkTarget target, Optional<String> siteUrl) {
        String link = target.file();
        if (siteUrl.isPresent() && link.startsWith(siteUrl.get())) {
            return follow(resolve(Urls.ROOT + link.substring(siteUrl.get().length()), ""));
        }
        if (Urls.isExternal(link) || !link.startsWith("/")) {
            return target;
        }
        // An output does not say which folder of its host it was published in.
        for (int slash = 0; slash >= 0; slash = link.indexOf('/', slash + 1)) {
            LinkTarget inside = resolve("." + link.substring(slash), "");
            boolean isOnlyTheLastSlash = slash > 0 && slash == link.length() - 1;
            if (pages.containsKey(inside.file()) && !isOnlyTheLastSlash) {
                return follow(inside);
            }
        }
        return target;
    }
}
