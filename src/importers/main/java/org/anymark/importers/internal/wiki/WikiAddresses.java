package org.anymark.importers.internal.wiki;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.importer.Project;
import org.anymark.site.support.Urls;

/** Finds out where a wiki was published, so that the links which name its pages in full can stay on the new site. */
final class WikiAddresses {
    /** The host and the repository of a remote, without the user name or the token that may stand before them. */
    private static final Pattern REMOTE = Pattern.compile(
            "(?m)^\\s*+url\\s*+=\\s*+(?:\\w++://)?(?:\\S*@)?([\\w.-]++)(?::\\d++(?=/))?[:/]([\\w.-]++/[\\w.-]+?)(?:\\.wiki)?(?:\\.git)?/?\\s*?$");

    private static final Pattern FULL_ADDRESS =
            Pattern.compile("(https://github\\.com/[\\w.-]++/[\\w.-]++/wiki)/([^\\s#\"<>)\\]]++)");
    private static final Pattern ANY_LINK = Pattern.compile("]\\(|]]|href=");

    private WikiAddresses() {}

    static Set<String> of(Project project) {
        Set<String> addresses = new LinkedHashSet<>();
        namedBySidebar(project).ifPresent(addresses::add);
        // A wiki is a clone of its own, or a folder of the repository that it is copied from.
        String config = project.exists(".git") ? ".git/config" : "../.git/config";
        REMOTE.matcher(textWith(REMOTE, config, project))
                .results()
                .forEach(remote -> addresses.add("https://" + remote.group(1) + "/" + remote.group(2) + "/wiki"));
        return addresses;
    }

    /** The wiki that most links of the sidebar lead into, by the names of pages that are here. A fork or an archive needs this. */
    private static Optional<String> namedBySidebar(Project project) {
        String sidebar = textWith(FULL_ADDRESS, "_Sidebar.md", project);
        long needed = Math.max(2, ANY_LINK.matcher(sidebar).results().count() / 2 + 1);
        Map<String, Integer> counts = new HashMap<>();
        for (Matcher link = FULL_ADDRESS.matcher(sidebar); link.find(); ) {
            if (project.exists(Urls.decode(link.group(2)) + ".md")
                    && counts.merge(link.group(1), 1, Integer::sum) >= needed) {
                project.note("the sidebar shows this to be the wiki at " + link.group(1)
                        + ", so links to its pages stay on this site");
                return Optional.of(link.group(1));
            }
        }
        return Optional.empty();
    }

    /** Empty if the file has no such text. A safe build finds nothing in git's own files, where reading them would fail it. */
    private static String textWith(Pattern wanted, String path, Project project) {
        return project.find(path, wanted)
                .flatMap(found -> project.readText(path, found))
                .orElse("");
    }
}
