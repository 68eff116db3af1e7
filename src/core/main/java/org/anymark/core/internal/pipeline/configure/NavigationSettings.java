package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.support.SitePaths;

/**
 * How readers find their way.
 *
 * @param entries the {@code nav} setting; empty if the navigation follows the folders
 * @param unlisted pages that are meant to be outside the navigation
 * @param listings whether folders other than the root get a generated page
 * @param tocDepth the deepest header level that a table of contents lists; 0 for no table
 * @param labels those of the entries, by the path that each leads to
 */
public record NavigationSettings(
        Optional<List<NavSetting>> entries,
        PathPatterns unlisted,
        boolean listings,
        int tocDepth,
        Map<String, List<Setting>> labels) {
    public static final int DEFAULT_TOC_DEPTH = 3;

    static NavigationSettings read(Table settings) {
        Optional<List<NavSetting>> entries = settings.get("nav").map(NavSetting::listOf);
        Map<String, List<Setting>> labels = new HashMap<>();
        entries.ifPresent(all -> addLabels(all, labels));
        return new NavigationSettings(
                entries,
                PathPatterns.of(Setting.list(settings, "unlisted")),
                settings.flag("listings", true),
                settings.get("toc")
                        .map(toc -> readTocDepth(toc, DEFAULT_TOC_DEPTH))
                        .orElse(DEFAULT_TOC_DEPTH),
                labels);
    }

    private static void addLabels(List<NavSetting> entries, Map<String, List<Setting>> labels) {
        for (NavSetting entry : entries) {
            if (entry.title().isPresent() && entry.target().isPresent()) {
                Setting target = entry.target().get();
                labels.computeIfAbsent(SitePaths.resolve("", target.path()), _ -> new ArrayList<>())
                        .add(new Setting(entry.title().get(), target.place()));
            }
            addLabels(entry.children(), labels);
        }
    }

    /** The labels that the entries give the page at this path. */
    public List<Setting> labelsOf(String path) {
        return labels.getOrDefault(path, List.of());
    }

    /** Reads a page's own {@code toc}. With {@code true} it gets a table even where the site has turned them off. */
    public int tocDepthOfPage(Value toc) {
        return readTocDepth(toc, tocDepth > 0 ? tocDepth : DEFAULT_TOC_DEPTH);
    }

    private static int readTocDepth(Value toc, int whenTrue) {
        if (toc.isFlag()) {
            return toc.asFlag("toc") ? whenTrue : 0;
        }
        if (toc instanceof Scalar scalar && scalar.value().matches("[0-6]")) {
            return Integer.parseInt(scalar.value());
        }
        throw toc.wrong("toc", "false, or the deepest header level to list, from 1 to 6");
    }
}
