package org.anymark.core.internal.pipeline.link;

import java.util.ArrayList;
import java.util.List;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.outline.Redirects;
import org.anymark.site.model.AnchorRedirect;
import org.anymark.site.model.Redirect;
import org.anymark.site.support.Urls;

/** Spells the redirects as one language publishes them, whose anchors may be translated and whose files may be shared. */
record RedirectLinks(LinkedSite site) {
    List<Redirect> fromPages() {
        List<Redirect> all = new ArrayList<>();
        site.outline().redirects().fromPages().forEach((file, destination) -> {
            String url = urlOf(destination);
            all.add(new Redirect(file, Urls.relative(Urls.encodePath(file), site.addressOf(url)), canonicalOf(url)));
        });
        return List.copyOf(all);
    }

    List<AnchorRedirect> fromAnchors() {
        return site.outline().redirects().movedAnchors().stream()
                .filter(moved -> !moved.isInherited() || !stillExists(moved))
                .map(moved -> new AnchorRedirect(moved.file(), moved.id(), linkOf(moved), moved.place()))
                .toList();
    }

    /** A translation may well lag behind, and still have the header that the original has renamed. */
    private boolean stillExists(Redirects.FromAnchor moved) {
        return site.outline()
                .routes()
                .atOutput(moved.file())
                .filter(route -> site.anchors().contentOf(route).ids().contains(moved.id()))
                .isPresent();
    }

    /** Within one page the link is only a fragment, so that the browser does not load the page again. */
    private String linkOf(Redirects.FromAnchor moved) {
        String url = urlOf(moved.destination());
        Address address = Address.parse(url);
        boolean staysOnThePage = moved.destination()
                .route()
                .filter(route -> route.output().equals(moved.file()))
                .isPresent();
        if (staysOnThePage && address.query().isEmpty()) {
            return "#" + address.fragment();
        }
        return Urls.relative(Urls.encodePath(moved.file()), site.addressOf(url));
    }

    private String urlOf(Redirects.Destination destination) {
        return site.anchors().urlOf(destination);
    }

    private String canonicalOf(String url) {
        if (Urls.isExternal(url)) {
            return url;
        }
        String page = Urls.withoutFragment(url);
        return site.absoluteUrl(UrlStyle.canonical(page) + url.substring(page.length()))
                .orElse("");
    }
}
