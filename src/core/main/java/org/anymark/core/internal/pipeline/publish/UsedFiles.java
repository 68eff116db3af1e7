package org.anymark.core.internal.pipeline.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.html.CssAddresses;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.pipeline.parse.ContentScanner;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Tags;
import org.anymark.site.support.Urls;

/**
 * Finds the files that a site uses, for a site whose pages lie among a program's sources. It reads the finished pages,
 * so that links from the theme and from plugins count too, and follows on through the HTML and CSS files that it finds.
 */
final class UsedFiles {
    /** Files in the root that hosts, browsers and crawlers ask for with no link. */
    private static final Pattern ASKED_FOR_BY_NAME = Pattern.compile(
            "CNAME|robots\\.txt|favicon\\.(ico|svg|png)|apple-touch-icon\\.png|_redirects|_headers|404\\.html|index\\.html"
                    + "|\\.nojekyll|\\.htaccess|\\.well-known/.+");

    private final RouteMap routes;
    private final String basePath;
    private final String sharedRoot;
    private final Set<Route> used = new HashSet<>();
    private final Deque<Route> unread = new ArrayDeque<>();

    UsedFiles(LinkedSite site) {
        this.routes = site.outline().routes();
        this.sharedRoot = site.sharedRoot();
        this.basePath = Urls.decode(site.settings().about().basePath());
        for (Route route : routes.all()) {
            if (ASKED_FOR_BY_NAME.matcher(route.output()).matches()) {
                use(route);
            }
        }
        followEntries(site.navigation());
        site.redirects().forEach(redirect -> follow(redirect.file(), redirect.target()));
        readNewlyUsed();
    }

    synchronized boolean contains(Route asset) {
        return used.contains(asset);
    }

    /** Notes what a file of the output links to, if it is HTML or CSS. */
    synchronized void read(String output, byte[] content) {
        scan(output, content);
        readNewlyUsed();
    }

    private void readNewlyUsed() {
        for (Route file = unread.poll(); file != null; file = unread.poll()) {
            Path location = routes.locationOf(file);
            try {
                scan(file.output(), Files.readAllBytes(location));
            } catch (IOException e) {
                throw Disk.cannot("read this file", location, e);
            }
        }
    }

    private void scan(String output, byte[] content) {
        if (!holdsLinks(output)) {
            return;
        }
        String text = new String(content, UTF_8);
        if (SitePaths.extension(output).equals("css")) {
            followCss(output, text);
            return;
        }
        ContentScanner.scanFile(text).slots().forEach(slot -> follow(output, slot.target()));
        Tags tags = new Tags(text);
        int styleStart = 0;
        while (tags.next()) {
            if (tags.is("style") && tags.isEndTag() && styleStart > 0) {
                followCss(output, text.substring(styleStart, tags.start()));
            }
            styleStart = tags.is("style") && !tags.isEndTag() ? tags.end() : 0;
            followCss(output, tags.value("style"));
        }
    }

    private void followCss(String from, String css) {
        CssAddresses.in(css).forEach(address -> follow(from, address));
    }

    private void followEntries(List<NavItem> entries) {
        for (NavItem entry : entries) {
            follow("", entry.url());
            followEntries(entry.children());
        }
    }

    private void follow(String from, String link) {
        if (Urls.isExternal(link)) {
            return;
        }
        Address address = Address.parse(link);
        String path = address.from(SitePaths.folder(from));
        if (address.path().startsWith(basePath)) {
            path = SitePaths.resolve("", address.path().substring(basePath.length()));
        }
        if (path.startsWith(sharedRoot)) {
            path = path.substring(sharedRoot.length());
        }
        routes.atOutput(path).ifPresent(this::use);
        routes.ofFolder(path).ifPresent(this::use);
    }

    private void use(Route route) {
        if (route.kind() == Route.Kind.ASSET && used.add(route) && holdsLinks(route.output())) {
            unread.add(route);
        }
    }

    private static boolean holdsLinks(String path) {
        return SitePaths.extension(path).matches("html?|css|svg");
    }
}
