package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import org.anymark.core.internal.base.data.Value;
import org.anymark.site.support.SitePaths;

/**
 * The {@code indexes} setting: the file names, without their extension, that make a page its folder's own.
 *
 * @param names in order of preference, for a folder that has several
 */
public record IndexNames(List<String> names, boolean inAnyCase) {
    public static final IndexNames USUAL = new IndexNames(List.of("index", "README"), true);

    static IndexNames of(Value list) {
        List<String> names = new ArrayList<>();
        for (Value value : list.asList()) {
            String name = value.asText("indexes");
            if (name.contains("/")) {
                throw value.wrong("indexes", "a file's name without its folder, such as README");
            }
            names.add(SitePaths.isPage(name) ? SitePaths.withoutExtension(name) : name);
        }
        return new IndexNames(List.copyOf(names), false);
    }

    public boolean matches(String path) {
        return rankOf(path) >= 0;
    }

    /** The position of the file's name among the names, or -1. */
    public int rankOf(String path) {
        String stem = SitePaths.withoutExtension(SitePaths.name(path));
        for (int rank = 0; rank < names.size(); rank++) {
            String name = names.get(rank);
            if (stem.equals(name) || (inAnyCase && stem.equalsIgnoreCase(name))) {
                return rank;
            }
        }
        return -1;
    }
}
