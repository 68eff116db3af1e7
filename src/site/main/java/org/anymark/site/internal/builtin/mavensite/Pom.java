package org.anymark.site.internal.builtin.mavensite;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.internal.builtin.common.SafeMode;
import org.anymark.site.support.FileNames;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The values of a POM and of those of its parents that lie on disk above it, by the names that a page uses. */
final class Pom {
    private static final int MAX_PARENTS = 20;
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^${}]++)}");

    /** A parent's name and the like are its own. */
    private static final Pattern NOT_INHERITED = Pattern.compile("project\\.(artifactId|name|packaging|parent\\..*)");

    private final Map<String, String> values = new HashMap<>();

    /** The values that a build tool gave win. */
    Pom(Path file, SiteEvent event) {
        values.putAll(event.site().variables());
        Optional<Element> project = read(file, event);
        Path current = file;
        for (int generation = 0; project.isPresent() && generation < MAX_PARENTS; generation++) {
            add(project.get(), generation > 0);
            Element parent = project.get().selectFirst("> parent");
            if (parent == null) {
                break;
            }
            current = parentFile(current, parent);
            project = SafeMode.forbids(current, event.site()) ? Optional.empty() : read(current, event);
            project = project.filter(found -> found.select("> artifactId")
                    .text()
                    .equals(parent.select("> artifactId").text()));
        }
        for (String key : List.of("version", "groupId")) {
            valueOf("project.parent." + key).ifPresent(value -> values.putIfAbsent("project." + key, value));
        }
        valueOf("project.artifactId").ifPresent(value -> values.putIfAbsent("project.name", value));
    }

    /** A value, with the references in it filled in as far as they are known. */
    Optional<String> valueOf(String name) {
        String value = values.get(name.replaceFirst("^project\\.properties\\.", ""));
        for (int round = 0; value != null && round < 5 && value.contains("${") && value.length() < 1000; round++) {
            value = REFERENCE
                    .matcher(value)
                    .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
        }
        return Optional.ofNullable(value);
    }

    private static Optional<Element> read(Path file, SiteEvent event) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                Jsoup.parse(event.readText(file), Parser.xmlParser()).selectFirst("project"));
    }

    private static Path parentFile(Path child, Element parent) {
        String path = parent.select("> relativePath").text();
        Path named = FileNames.tryResolve(requireNonNull(child.getParent()), path.isEmpty() ? ".." : path)
                .orElse(child);
        return Files.isDirectory(named) ? named.resolve("pom.xml") : named;
    }

    private void add(Element project, boolean isParent) {
        project.select("> properties > *").forEach(property -> values.putIfAbsent(property.tagName(), property.text()));
        for (Element element : project.select("> *, > * > *, > * > * > *")) {
            String name = element.tagName();
            for (Element above : element.parents()) {
                name = above.tagName() + "." + name;
            }
            if (element.childrenSize() == 0
                    && !(isParent && NOT_INHERITED.matcher(name).matches())) {
                values.putIfAbsent(name, element.text());
            }
        }
    }
}
