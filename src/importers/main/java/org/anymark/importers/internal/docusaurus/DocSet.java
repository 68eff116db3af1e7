package org.anymark.importers.internal.docusaurus;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.model.Options;
import org.anymark.site.support.SitePaths;

/**
 * A folder of pages that share an address and a set of ids.
 *
 * @param from the folder, from the content folder
 * @param at where it is published, from the site's root
 * @param label the section that holds its sidebars; empty if they stand at the top level
 * @param isUnreleased whether search leaves it out
 * @param notice what each page says of its version: {@code upcoming}, {@code older} or {@code none}
 * @param isNoIndex whether crawlers are kept from its pages
 * @param hasIds false for the pages of {@code src/pages}, which go by their files alone
 */
record DocSet(
        String from,
        String at,
        String label,
        boolean isUnreleased,
        String notice,
        boolean isNoIndex,
        boolean hasIds,
        boolean dropsNumbers,
        List<SidebarItem> sidebar) {
    /** A date or a version in front is a part of the name. */
    private static final Pattern NUMBERED =
            Pattern.compile("(?!\\d++[-_.]\\d)(\\d{1,9})\\s*+[-_.]++\\s*+([^-_.\\s].*)");

    static DocSet of(Options options) {
        options.allowOnly(
                "from", "at", "label", "unreleased", "notice", "noindex", "ids", "number-prefixes", "sidebar");
        boolean isUnreleased = options.flag("unreleased", false);
        String notice = options.text("notice", isUnreleased ? "upcoming" : "none");
        if (!notice.matches("upcoming|older|none")) {
            throw options.locationOf("notice").failure("wrong-value", "'notice' must be upcoming, older or none");
        }
        String from = SitePaths.resolve("", options.text("from", ""));
        return new DocSet(
                from,
                SitePaths.resolve("", options.text("at", "")),
                options.text("label", ""),
                isUnreleased,
                notice,
                options.flag("noindex", false),
                options.flag("ids", true),
                options.flag("number-prefixes", true),
                SidebarItem.listOf(options.sections("sidebar", "doc"), SitePaths.join(from, "sidebar")));
    }

    boolean holds(String path) {
        return from.isEmpty() || path.startsWith(from + "/");
    }

    /** A path from the content folder, as a path from this set's folder. */
    String inside(String path) {
        return path.substring(Math.min(path.length(), from.isEmpty() ? 0 : from.length() + 1));
    }

    String idOf(String path, Map<String, Object> frontMatter) {
        String name = withoutNumbers(SitePaths.withoutExtension(SitePaths.name(path)), frontMatter);
        return SitePaths.join(
                folderOf(path, frontMatter),
                frontMatter.getOrDefault("id", name).toString());
    }

    /** The address from the site's root. That of a folder's own page ends in a slash. */
    String addressOf(String path, Map<String, Object> frontMatter) {
        String slug = frontMatter.getOrDefault("slug", "").toString();
        if (!hasIds) {
            String byFile = SitePaths.withoutExtension(inside(path)).replaceFirst("(?i)(^|/)index$", "$1");
            return addressOfSlug("", slug.isEmpty() ? byFile : slug);
        }
        if (!slug.isEmpty()) {
            return addressOfSlug(folderOf(path, frontMatter), slug);
        }
        if (isFoldersPage(path)) {
            return addressOfSlug(folderOf(path, frontMatter), "./");
        }
        return addressOfSlug("", idOf(path, frontMatter));
    }

    String addressOfSlug(String folder, String slug) {
        String below = SitePaths.resolve(folder, slug);
        String address = SitePaths.resolve(at, below);
        boolean isFolder = slug.endsWith("/") || below.isEmpty();
        return isFolder && !address.isEmpty() ? address + "/" : address;
    }

    /** Whether the page is named {@code index}, {@code README} or as its folder is. */
    boolean isFoldersPage(String path) {
        String name = SitePaths.withoutExtension(SitePaths.name(path));
        return name.matches("(?i)index|readme")
                || name.equalsIgnoreCase(SitePaths.name(SitePaths.folder(inside(path))));
    }

    /** The number that a file's or folder's name starts with. */
    Optional<String> numberOf(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return dropsNumbers && numbered.matches() ? Optional.of(numbered.group(1)) : Optional.empty();
    }

    String withoutNumbers(String path, Map<String, Object> frontMatter) {
        if (!dropsNumbers || Boolean.FALSE.equals(frontMatter.get("parse_number_prefixes"))) {
            return path;
        }
        StringJoiner plain = new StringJoiner("/");
        for (String name : path.split("/", -1)) {
            Matcher numbered = NUMBERED.matcher(name);
            plain.add(numbered.matches() ? numbered.group(2) : name);
        }
        return plain.toString();
    }

    private String folderOf(String path, Map<String, Object> frontMatter) {
        return withoutNumbers(SitePaths.folder(inside(path)), frontMatter);
    }
}
