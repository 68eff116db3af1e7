package org.anymark.jvm.internal.reference;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * The setting {@code reference}.
 *
 * @param sources folders and jars
 * @param at a folder of the output, which ends in a slash
 * @param excluded packages that are left out, with those below them
 */
record ReferenceSettings(List<Path> sources, String at, List<String> excluded, Location location) {
    private static final String KEY = "reference";
    private static final String USUAL_SOURCES = "src/main/java";

    /** @param ofBuildTool the sources for settings that name none */
    static ReferenceSettings read(Options plugin, SiteSettings site, List<Path> ofBuildTool) {
        List<Path> usual = ofBuildTool.isEmpty() ? List.of(usualSources(site)) : ofBuildTool;
        plugin.allowOnly(KEY);
        if (!plugin.hasSection(KEY)) {
            if (!plugin.list(KEY).stream().allMatch("true"::equalsIgnoreCase)) {
                throw plugin.locationOf(KEY)
                        .failure("wrong-value", "'reference' must be true, or have keys such as 'sources' under it");
            }
            return new ReferenceSettings(usual, "api/", List.of(), plugin.locationOf(KEY));
        }
        Options options = plugin.section(KEY);
        options.allowOnly("sources", "at", "exclude");
        List<Path> sources = options.paths("sources");
        if (sources.isEmpty()) {
            sources = usual;
        }
        return new ReferenceSettings(sources, readAt(options), readExcluded(options), options.locationOf("sources"));
    }

    boolean excludes(String packageName) {
        return excluded.stream().anyMatch(name -> (packageName + ".").startsWith(name + "."));
    }

    /** The site is the project itself, or a folder such as {@code docs} in it. */
    private static Path usualSources(SiteSettings site) {
        Path inSite = site.folder().resolve(USUAL_SOURCES);
        Path besideSite = site.folder().resolveSibling(USUAL_SOURCES);
        if (Files.notExists(inSite) && !site.isSafe() && Files.isDirectory(besideSite)) {
            return besideSite;
        }
        return inSite;
    }

    private static String readAt(Options options) {
        String typed = options.text("at", "api/");
        String folder = SitePaths.resolve("", typed);
        if (Urls.isExternal(typed) || !SitePaths.isPlain(folder)) {
            throw options.locationOf("at")
                    .failure("wrong-value", "'at' must be a folder inside the output, such as api/");
        }
        return SitePaths.composed(folder) + "/";
    }

    private static List<String> readExcluded(Options options) {
        for (String name : options.list("exclude")) {
            if (!name.matches("[\\p{javaJavaIdentifierPart}.]*\\p{javaJavaIdentifierPart}")) {
                throw options.locationOf("exclude")
                        .failure(
                                "wrong-value",
                                "'" + name
                                        + "' is not a package; write one such as com.acme.internal, which leaves out those below it too");
            }
        }
        return options.list("exclude");
    }
}
