package org.anymark.importers.internal.mavensite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.jsoup.nodes.Element;

/** The values of a POM and of those of its parents that lie on disk, by the names that a page uses. */
final class Pom {
    /** An element in the configuration of maven-site-plugin. */
    record SiteOption(Element element, Location place) {}

    private static final int MAX_PARENTS = 20;
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^${}]++)}");

    /** A parent's name and the like are its own. */
    private static final Pattern NOT_INHERITED = Pattern.compile("project\\.(artifactId|name|packaging|parent\\..*)");

    /** A module inherits these with its own name at the end. */
    private static final Pattern ADDRESS = Pattern.compile(
            "project\\.(url|scm\\.(url|connection|developerConnection)|distributionManagement\\.site\\.url)");

    private final Function<String, XmlFile> files;
    private final XmlFile own;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, SiteOption> siteOptions = new LinkedHashMap<>();
    private final List<String> parentFolders = new ArrayList<>();
    private boolean hasRemoteParent;

    /**
     * @param files reads a file by its path from the POM's folder
     * @param given the values of a build tool, which win
     */
    Pom(String name, Function<String, XmlFile> files, Map<String, String> given) {
        this.files = files;
        this.own = files.apply(name);
        values.putAll(given);
        add(own, "");
        addParents();
        // Maven gives these to templates too.
        siteOption("attributes")
                .ifPresent(attributes -> attributes
                        .element()
                        .children()
                        .forEach(attribute -> values.putIfAbsent(attribute.tagName(), attribute.text())));
        for (String key : List.of("version", "groupId")) {
            valueOf("project.parent." + key).ifPresent(value -> values.putIfAbsent("project." + key, value));
        }
        valueOf("project.artifactId").ifPresent(value -> values.putIfAbsent("project.name", value));
        values.putIfAbsent("project.packaging", "jar");
    }

    private void addParents() {
        XmlFile child = own;
        String folder = "";
        String below = "";
        while (!child.at("parent").isEmpty() && parentFolders.size() < MAX_PARENTS) {
            String named = child.text("parent > relativePath");
            String path = SitePaths.resolve(folder, named.isEmpty() ? ".." : named);
            path = path.endsWith(".xml") ? path : SitePaths.join(path, "pom.xml");
            XmlFile parent = files.apply(path);
            if (!parent.text("artifactId").equals(child.text("parent > artifactId"))) {
                hasRemoteParent = true;
                return;
            }
            below = "/" + child.text("artifactId") + below;
            add(parent, below);
            folder = SitePaths.folder(path);
            parentFolders.add(folder);
            child = parent;
        }
    }

    /** @param below the names of the modules from this POM down to the project's own, each after a slash */
    private void add(XmlFile pom, String below) {
        pom.at("properties > *").forEach(property -> values.putIfAbsent(property.tagName(), property.text()));
        for (Element element : pom.document().select(":root > *, :root > * > *, :root > * > * > *")) {
            String name = element.tagName();
            for (Element above : element.parents()) {
                name = above.tagName() + "." + name;
            }
            if (element.childrenSize() > 0
                    || (!below.isEmpty() && NOT_INHERITED.matcher(name).matches())) {
                continue;
            }
            String keeps = name.equals("project.url")
                    ? name
                    : name.replaceFirst("^project\\.(distributionManagement\\.)?", "");
            boolean grows = !below.isEmpty()
                    && ADDRESS.matcher(name).matches()
                    && !requireNonNull(element.parent())
                            .attr("child." + keeps + ".inherit.append.path")
                            .equals("false");
            values.putIfAbsent(name, grows ? element.text().replaceFirst("/$", "") + below : element.text());
        }
        for (String plugins : List.of("build > plugins", "build > pluginManagement > plugins")) {
            for (Element plugin : pom.at(plugins + " > plugin")) {
                boolean applies =
                        below.isEmpty() || !plugin.select("> inherited").text().equals("false");
                if (applies && plugin.select("> artifactId").text().equals("maven-site-plugin")) {
                    plugin.select("> configuration > *")
                            .forEach(option -> siteOptions.putIfAbsent(
                                    option.tagName(), new SiteOption(option, pom.locationOf(option))));
                }
            }
        }
    }

    /** The project's own POM. */
    XmlFile file() {
        return own;
    }

    /** Those of the parents on disk, from the project's folder. */
    List<String> parentFolders() {
        return parentFolders;
    }

    /** Whether a parent is not on disk, so that it may define more than is known here. */
    boolean hasRemoteParent() {
        return hasRemoteParent;
    }

    Collection<SiteOption> siteOptions() {
        return siteOptions.values();
    }

    Optional<SiteOption> siteOption(String name) {
        return Optional.ofNullable(siteOptions.get(name));
    }

    /** The text of an option of maven-site-plugin, with its references filled in. */
    String siteOption(String name, String fallback) {
        return siteOption(name).map(option -> filled(option.element().text())).orElse(fallback);
    }

    /** The artifacts of the modules, which name the folders that Maven publishes their sites in. */
    List<String> modules() {
        List<String> names = new ArrayList<>();
        for (Element module :
                own.document().select(":root > modules > module, :root > profiles > profile > modules > module")) {
            String path = module.text().endsWith(".xml") ? module.text() : module.text() + "/pom.xml";
            String artifact = files.apply(path).text("artifactId");
            names.add(artifact.isEmpty() ? SitePaths.name(SitePaths.folder(path)) : artifact);
        }
        return names;
    }

    /** A value, with the references in it filled in as far as they are known. */
    Optional<String> valueOf(String name) {
        return Optional.ofNullable(values.get(name.replaceFirst("^project\\.properties\\.", "")))
                .map(this::filled);
    }

    /** A reference with no value stays. In {@code site.xml}, {@code this} stands for the project too. */
    String filled(String text) {
        String filled = text;
        for (int round = 0; round < 6 && filled.contains("${") && filled.length() < 1000; round++) {
            filled = REFERENCE
                    .matcher(filled)
                    .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(
                            found.group(1).replaceFirst("^(this|pom)\\.", "project."), found.group())));
        }
        return filled;
    }

    /** An empty string if a reference has no value. */
    String filledOrEmpty(String text) {
        String filled = filled(text);
        return filled.contains("${") ? "" : filled;
    }
}
