package org.anymark.core.internal.pipeline.discover;

import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * A link inside the site, taken apart.
 *
 * @param path decoded and composed
 * @param query as typed, with its question mark; or empty
 * @param fragment as typed, without its hash; or empty
 */
public record Address(String path, String query, String fragment) {
    public static Address parse(String link) {
        String beforeFragment = Urls.withoutFragment(link);
        int question = beforeFragment.indexOf('?');
        String path = question < 0 ? beforeFragment : beforeFragment.substring(0, question);
        String query = beforeFragment.substring(path.length());
        String fragment = link.substring(Math.min(link.length(), beforeFragment.length() + 1));
        return new Address(SitePaths.composed(Urls.decode(path)), query, fragment);
    }

    /** In the settings people write a file's name as it is, even with a {@code #}, {@code ?} or {@code %} in it. */
    public static Address inSettings(Setting setting, RouteMap routes) {
        Address literal = new Address(SitePaths.composed(setting.path()), "", "");
        if (literal.existsIn(routes)) {
            return literal;
        }
        Address link = parse(setting.path());
        // They also name a page as it is on disk, as in en/care.md, and mean each language's own.
        String path = link.from("");
        String unmarked = routes.languages().unmarked(path);
        Address inAnyLanguage = new Address(unmarked, link.query(), link.fragment());
        if (!unmarked.equals(path) && !link.existsIn(routes) && inAnyLanguage.existsIn(routes)) {
            return inAnyLanguage;
        }
        return link;
    }

    private boolean existsIn(RouteMap routes) {
        String resolved = from("");
        return routes.find(resolved, isFolder()).isPresent() || routes.folders().contains(resolved);
    }

    /** The path from the content folder, for a link that stands in this folder. */
    public String from(String folder) {
        return SitePaths.resolve(folder, path);
    }

    /** Whether it is written as a folder, whatever is there. */
    public boolean isFolder() {
        return path.endsWith("/")
                || path.equals(".")
                || path.equals("..")
                || path.endsWith("/.")
                || path.endsWith("/..");
    }

    /** The query and the fragment, to put after another path. */
    public String suffix() {
        return fragment.isEmpty() ? query : query + "#" + fragment;
    }

    /** The file that a host would serve for the resolved path. */
    public String asFile(String resolved) {
        return isFolder() ? RouteMap.indexOf(resolved) : resolved;
    }

    /** The site URL of the resolved path, for a target that has no route. */
    public String urlOf(String resolved) {
        if (resolved.isEmpty()) {
            return Urls.ROOT + suffix();
        }
        String slash = isFolder() ? "/" : "";
        return Urls.encodePath(resolved) + slash + suffix();
    }
}
