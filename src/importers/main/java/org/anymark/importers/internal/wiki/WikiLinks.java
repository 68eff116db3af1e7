package org.anymark.importers.internal.wiki;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.AnyMark;
import org.anymark.importers.internal.common.LinkAddresses;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * Rewrites a wiki's links as Markdown links to files. A wiki finds a page by its name alone, in any folder and letter case.
 */
final class WikiLinks {
    private static final Pattern LINK =
            Pattern.compile("(?<!\\\\)\\[\\[([^\\[\\]|\\n]++)(?:\\|([^\\[\\]\\n]++))?]](?!\\()");
    private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(png|jpe?g|gif|svg|webp)");

    /** The path of something that GitHub has for a repository, and that no wiki's own folders are likely to spell. */
    private static final Pattern ON_GITHUB = Pattern.compile(
            "/[^/]++/[^/]++/(wiki|issues|pulls?|blob|tree|raw|releases|commits?|discussions)([/?#].*)?");

    private static final Pattern FULL_ADDRESS =
            Pattern.compile("https?://(?:www\\.)?([^/]++/[^/]++/[^/]++/wiki)(?:/|$)([^/]*+)/?");

    private final Map<String, String> pathsByName = new HashMap<>();
    private final List<String> addresses;

    /** @param addresses where the wiki was published, such as {@code https://github.com/acme/kettle/wiki} */
    WikiLinks(List<String> paths, List<String> addresses) {
        this.addresses = addresses;
        paths.forEach(path -> pathsByName.putIfAbsent(keyOf(SitePaths.withoutExtension(SitePaths.name(path))), path));
    }

    SourcedText rewrite(SourcedText markup, AnyMark engine, String folder) {
        SourcedText plain = LinkAddresses.replace(markup, engine, (address, _) -> ownAddress(address, folder));
        return SourcedTexts.replaceOutsideCode(
                plain, engine, LINK, link -> SourcedText.of(asMarkdown(link), plain.locate(link.start())));
    }

    private String asMarkdown(MatchResult link) {
        // In a table the bar may have a backslash before it.
        String first = link.group(1).replaceFirst("\\\\$", "").strip();
        String second = link.group(2) == null ? "" : link.group(2).strip();
        if (IMAGE.matcher(first).matches() && (second.isEmpty() || second.contains("="))) {
            return "![" + SourcedTexts.literal(altOf(second)) + "](<" + first + ">)";
        }
        return "[" + first + "](<" + addressOf(second.isEmpty() ? first : second) + ">)";
    }

    /** The path of the page that a name or an address without its fragment stands for. */
    Optional<String> pathOf(String name) {
        String decoded = SitePaths.name(Urls.decode(name));
        return Optional.ofNullable(pathsByName.get(keyOf(decoded)))
                .or(() -> Optional.ofNullable(pathsByName.get(keyOf(SitePaths.withoutExtension(decoded))))
                        .filter(path -> SitePaths.extension(path).equals(SitePaths.extension(decoded))));
    }

    /** Reads an address as a browser did on GitHub. One that led to a page of this wiki then leads to that page here. */
    private String ownAddress(String typed, String folder) {
        String path = Urls.withoutFragment(typed);
        String fragment = typed.substring(path.length());
        String onGitHub = onGitHub(path);
        String page = pathOf(nameIn(onGitHub)).orElse(null);
        if (page == null) {
            return onGitHub + fragment;
        }
        String beside = SitePaths.resolve(folder, Urls.decode(path));
        boolean isFound = beside.equals(page) || beside.equals(SitePaths.withoutExtension(page));
        return isFound ? typed : "/" + Urls.encodePath(page) + fragment;
    }

    /** The full address for a path that leaves the wiki's files, as {@code ../issues} does. Any other stays. */
    private String onGitHub(String path) {
        if (addresses.isEmpty() || !(path.startsWith("/") || path.startsWith("../"))) {
            return path;
        }
        String[] hostAndPath = addresses.getFirst().split("(?<![:/])/", 2);
        String onHost = "/" + SitePaths.resolve(hostAndPath[hostAndPath.length - 1], path);
        return ON_GITHUB.matcher(onHost).matches() ? hostAndPath[0] + onHost : path;
    }

    /** The name of the page that an address asks this wiki for, or an empty string. */
    private String nameIn(String address) {
        // The front page was at "/wiki" with no slash, so its links start with that.
        String name = address.replaceFirst("^(\\./)?(wiki/)?", "");
        Matcher full = FULL_ADDRESS.matcher(address);
        if (full.matches() && addresses.stream().anyMatch(wiki -> wiki.equalsIgnoreCase("https://" + full.group(1)))) {
            name = full.group(2).isEmpty() ? "Home" : full.group(2);
        }

        return name.contains("/") || address.startsWith("mailto:") ? "" : name;
    }

    private String addressOf(String target) {
        if (target.matches("(?i)(\\w+:)?//.*|mailto:.*")) {
            return ownAddress(target, "");
        }
        String name = Urls.withoutFragment(target);
        String fragment = keyOf(target.substring(name.length()));
        return pathOf(name).map(path -> "/" + Urls.encodePath(path)).orElse(Urls.encodePath(name.replace(' ', '-')))
                + fragment;
    }

    private static String altOf(String options) {
        return options.contains("alt=") ? options.replaceFirst(".*?alt=([^|,]*).*", "$1") : "";
    }

    private static String keyOf(String name) {
        return name.strip().replaceAll("[ /]", "-").toLowerCase(Locale.ROOT);
    }
}
