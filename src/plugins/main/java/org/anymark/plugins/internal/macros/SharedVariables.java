package org.anymark.plugins.internal.macros;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Gathers what every page sees. Maps of one name are merged, and otherwise the later value wins. */
final class SharedVariables {
    private static final Set<String> DATA_EXTENSIONS = Set.of("yml", "yaml", "json", "toml");

    private final BuildStarted event;

    SharedVariables(BuildStarted event) {
        this.event = event;
    }

    /** @param isJinja whether to add {@code config}, as MkDocs has it */
    Map<String, Object> gather(boolean isJinja) {
        SiteSettings site = event.site();
        Map<String, Object> extra = new LinkedHashMap<>();
        event.options().sections("data", "from").forEach(source -> addData(source, extra));
        merge(extra, site.extra());

        Map<String, Object> shared = new HashMap<>();
        String url = site.url().orElse("");
        shared.put("extra", extra);
        shared.put(
                "site",
                Map.of(
                        "title",
                        site.title(),
                        "description",
                        site.description(),
                        "url",
                        url,
                        "language",
                        site.language(),
                        "extra",
                        extra));
        if (isJinja) {
            shared.put(
                    "config",
                    Map.of(
                            "site_name",
                            site.title(),
                            "site_description",
                            site.description(),
                            "site_url",
                            url,
                            "theme",
                            Map.of("language", site.language()),
                            "extra",
                            extra));
        }
        shared.putAll(extra);
        Options own = event.options().section("variables");
        own.keys().forEach(name -> putNested(shared, name.split("\\.", -1), own.text(name, "")));
        site.variables().forEach((name, value) -> putNested(shared, name.split("\\.", -1), value));
        return shared;
    }

    private void addData(Options source, Map<String, Object> into) {
        source.allowOnly("from", "as");
        String name = source.text("as", "");
        for (Path path : source.paths("from")) {
            Object data = Files.isDirectory(path) ? readFolder(path, source.locationOf("from")) : event.readData(path);
            if (!name.isEmpty()) {
                merge(into, Map.of(name, data));
            } else if (data instanceof Map<?, ?> map) {
                merge(into, map);
            } else if (!data.equals("")) {
                throw source.locationOf("from")
                        .failure("wrong-value", "this file has no keys, so give it a name with 'as'");
            }
        }
    }

    private Map<String, Object> readFolder(Path folder, Location namedAt) {
        event.dependOn(folder);
        Map<String, Object> data = new LinkedHashMap<>();
        try (Stream<Path> files = Files.walk(FileNames.real(folder))) {
            for (String path : files.filter(Files::isRegularFile)
                    .map(file -> FileNames.relative(FileNames.real(folder), file))
                    .sorted()
                    .toList()) {
                if (DATA_EXTENSIONS.contains(SitePaths.extension(path))
                        && !SitePaths.name(path).startsWith(".")) {
                    putNested(
                            data,
                            SitePaths.withoutExtension(path).split("/", -1),
                            event.readData(FileNames.resolve(folder, path)));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw namedAt.failure("io", "cannot read this folder: " + e.getMessage());
        }
        return data;
    }

    /** Puts {@code project.version} into the map {@code project}, beside whatever that has. */
    private void putNested(Map<String, Object> into, String[] keys, Object value) {
        Object nested = value;
        for (int i = keys.length - 1; i > 0; i--) {
            nested = Map.of(keys[i], nested);
        }
        merge(into, Map.of(keys[0], nested));
    }

    private void merge(Map<String, Object> into, Map<?, ?> values) {
        @SuppressWarnings("unchecked") // The keys of settings and of data are texts.
        Map<String, ?> byName = (Map<String, ?>) values;
        event.copyForTemplate(byName).forEach((key, value) -> into.merge(key, value, this::merged));
    }

    private Object merged(Object earlier, Object later) {
        if (!(earlier instanceof Map<?, ?> first) || !(later instanceof Map<?, ?> second)) {
            return later;
        }
        Map<String, Object> both = new LinkedHashMap<>();
        merge(both, first);
        merge(both, second);
        return both;
    }
}
