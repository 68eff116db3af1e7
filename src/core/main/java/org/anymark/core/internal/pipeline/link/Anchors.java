package org.anymark.core.internal.pipeline.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.outline.Outline;
import org.anymark.core.internal.pipeline.outline.Redirects;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.core.internal.pipeline.parse.ContentScanner;
import org.anymark.core.internal.pipeline.parse.ParsedPage;
import org.anymark.engine.HeaderIdRule;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Header;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Knows which fragments each page has. */
final class Anchors {
    private static final String GITHUB_PREFIX = "user-content-";

    private final Outline outline;
    private final List<ParsedPage> pages;
    private final Path content;
    private final Optional<Anchors> original;
    private final Map<Route, Map<String, String>> twins = new ConcurrentHashMap<>();
    private final Map<Route, Content> htmlAssets = new ConcurrentHashMap<>();
    private final Map<Route, Map<String, String>> githubSpellings = new ConcurrentHashMap<>();
    private final Map<Route, Map<String, String>> headerTexts = new ConcurrentHashMap<>();
    private final Map<Route, Nearest> suggestions = new ConcurrentHashMap<>();

    /** @param original for a translation, the anchors of the site that it translates */
    Anchors(Outline outline, List<ParsedPage> pages, Path content, Optional<Anchors> original) {
        this.content = content;
        this.original = original;
        this.outline = outline;
        this.pages = pages;
    }

    static boolean isHtml(Route route) {
        return route.kind() == Route.Kind.ASSET
                && (route.path().endsWith(".html") || route.path().endsWith(".htm"));
    }

    /** A link to a route, with the address's fragment checked and spelled as the page spells it. */
    Resolution link(Route route, Address address, boolean isSamePage) {
        boolean isOnlyFragment =
                isSamePage && address.path().isEmpty() && address.query().isEmpty();
        String base = isOnlyFragment ? "" : route.url() + address.query();
        String fragment = address.fragment();
        if (fragment.isEmpty()) {
            return new Resolution(base, Optional.of(route), () -> outline.titleOf(route), Optional.empty());
        }
        String decoded = Urls.decode(fragment);
        if (!hasKnownIds(route) || isKnownToBrowsers(decoded)) {
            return linkToId(route, base + "#" + fragment, decoded);
        }
        // A browser tries the fragment as it stands before it decodes it, and Dokka's ids hold percent signs.
        if (contentOf(route).ids().contains(fragment)) {
            return linkToId(route, base + "#" + fragment, fragment);
        }
        Optional<Redirects.Destination> moved = outline.redirects().findAnchor(route.output(), fragment);
        if (moved.isPresent()) {
            return linkTo(moved.get());
        }
        Optional<String> id = find(route, decoded);
        if (id.isEmpty()) {
            String page = isSamePage ? "this page" : nameOf(route);
            return linkToId(route, base + "#" + fragment, decoded)
                    .withFinding(
                            "missing-anchor", () -> page + " has no anchor '#" + decoded + "'" + hint(route, decoded));
        }
        String spelling = id.get().equals(decoded) ? fragment : Urls.encodeFragment(id.get());
        Resolution link = linkToId(route, base + "#" + spelling, id.get());
        if (findOwn(route, decoded).isPresent()) {
            return link;
        }
        return link.pairedWith(original.orElseThrow()
                .find(originalOf(route).orElseThrow(), decoded)
                .orElseThrow());
    }

    /** A link to where an old anchor is now. The fragment there is checked with the redirect, and not with each link. */
    Resolution linkTo(Redirects.Destination moved) {
        if (moved.route().isEmpty()) {
            return Resolution.to(moved.url(), moved.url());
        }
        String url = urlOf(moved);
        return linkToId(moved.route().get(), url, Urls.decode(Address.parse(url).fragment()));
    }

    /** Where a redirect leads, which in a translation is the header that translates the one that it names. */
    String urlOf(Redirects.Destination moved) {
        String id = Urls.decode(Address.parse(moved.url()).fragment());
        return moved.route()
                .filter(route -> original.isPresent()
                        && !id.isEmpty()
                        && !contentOf(route).ids().contains(id))
                .flatMap(route -> twinOf(route, id))
                .map(twin -> Urls.withoutFragment(moved.url()) + "#" + Urls.encodeFragment(twin))
                .orElse(moved.url());
    }

    private Resolution linkToId(Route route, String url, String id) {
        return new Resolution(url, Optional.of(route), () -> labelOf(route, id), Optional.empty());
    }

    /** For a link that is not rewritten, and so is broken if its fragment needs another spelling. */
    static Resolution asTyped(Resolution link, Address typed) {
        String fragment = Address.parse(link.url()).fragment();
        if (link.finding().isPresent() || link.route().isEmpty() || fragment.equals(typed.fragment())) {
            return link;
        }
        return link.withFinding(
                "missing-anchor",
                () -> link.route().get().path() + " has no anchor '#" + Urls.decode(typed.fragment()) + "'"
                        + Nearest.didYouMean("#" + Urls.decode(fragment)));
    }

    /** The page's id for a fragment, which in a translation may name a header of the original. */
    Optional<String> find(Route route, String typed) {
        return findOwn(route, typed).or(() -> twinOf(route, typed));
    }

    /** The fragment may have decomposed accents, or be spelled as GitHub would. */
    private Optional<String> findOwn(Route route, String typed) {
        Set<String> ids = contentOf(route).ids();
        if (ids.contains(typed)) {
            return Optional.of(typed);
        }
        String composed = SitePaths.composed(typed);
        if (ids.contains(composed)) {
            return Optional.of(composed);
        }
        String slug = composed.startsWith(GITHUB_PREFIX) ? composed.substring(GITHUB_PREFIX.length()) : composed;
        Map<String, String> idsByGithubSlug = githubSpellings.computeIfAbsent(route, this::spellAsGithub);
        return Optional.ofNullable(idsByGithubSlug.get(slug.toLowerCase(Locale.ROOT)));
    }

    /** The id of the header that translates the original's header with this fragment. */
    private Optional<String> twinOf(Route route, String typed) {
        return originalOf(route)
                .flatMap(translated -> original.orElseThrow().find(translated, typed))
                .map(twinsOn(route)::get);
    }

    /** From the id of each header in the original to its id on this page. Empty unless the page is a translation. */
    Map<String, String> twinsOn(Route route) {
        Optional<Route> translated = originalOf(route);
        if (translated.isEmpty()) {
            return Map.of();
        }
        List<Header> theirs = original.orElseThrow().contentOf(translated.get()).headers();
        return twins.computeIfAbsent(
                route, _ -> HeaderPairs.between(theirs, contentOf(route).headers()));
    }

    /** The original's route, if this one is a translation of it and not the very same file. */
    private Optional<Route> originalOf(Route route) {
        return original.flatMap(theirs -> theirs.outline
                .routes()
                .atOutput(route.output())
                .filter(same -> !theirs.outline
                        .routes()
                        .locationOf(same)
                        .equals(outline.routes().locationOf(route))));
    }

    private String nameOf(Route route) {
        if (originalOf(route).isEmpty()) {
            return route.path();
        }
        return FileNames.relative(content, outline.routes().locationOf(route));
    }

    String hint(Route route, String typed) {
        return suggestions
                .computeIfAbsent(route, key -> new Nearest(contentOf(key).ids()))
                .to(typed)
                .map(id -> Nearest.didYouMean("#" + id))
                .orElse("");
    }

    Content contentOf(Route route) {
        if (route.isWrittenPage()) {
            return pages.get(route.index()).content();
        }
        return isHtml(route) ? htmlAssets.computeIfAbsent(route, this::scan) : Content.EMPTY;
    }

    /** Browsers know "top" and text fragments on any page. */
    static boolean isKnownToBrowsers(String fragment) {
        return fragment.equalsIgnoreCase("top") || fragment.contains(":~:");
    }

    /** A page that could not be read has no known ids, and files other than HTML give fragments their own meaning. */
    private boolean hasKnownIds(Route route) {
        if (route.isWrittenPage()) {
            return !pages.get(route.index()).isBroken();
        }
        return route.kind() != Route.Kind.ASSET || isHtml(route);
    }

    private String labelOf(Route route, String id) {
        Map<String, String> texts = headerTexts.computeIfAbsent(route, key -> {
            Map<String, String> byId = new HashMap<>();
            contentOf(key).headers().forEach(header -> byId.putIfAbsent(header.id(), header.text()));
            return byId;
        });
        return texts.getOrDefault(id, outline.titleOf(route));
    }

    private Map<String, String> spellAsGithub(Route route) {
        Map<String, String> realIds = new HashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (Header header : contentOf(route).headers()) {
            String slug = HeaderIdRule.github().slug(header.text());
            String unique = slug;
            while (realIds.containsKey(unique)) {
                unique = slug + "-" + repeats.merge(slug, 1, Integer::sum);
            }
            realIds.put(unique, header.id());
        }
        return realIds;
    }

    private Content scan(Route asset) {
        Path file = outline.routes().locationOf(asset);
        try {
            return ContentScanner.scanFile(new String(Files.readAllBytes(file), UTF_8));
        } catch (IOException e) {
            throw Disk.cannot("read this file", file, e);
        }
    }
}
