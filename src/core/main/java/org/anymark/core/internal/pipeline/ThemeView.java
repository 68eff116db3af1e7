package org.anymark.core.internal.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.theme.Layer;
import org.anymark.core.internal.theme.Theme;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteTheme;

/** What plugins see of a theme. */
record ThemeView(Theme theme) implements SiteTheme {
    @Override
    public String word(String key, String fallback) {
        return Objects.toString(theme.words().get(key), fallback);
    }

    @Override
    public List<String> filesIn(String folder) {
        String prefix = folder.isEmpty() ? "" : folder + "/";
        return theme.fileNames().stream()
                .filter(name -> name.startsWith(prefix))
                .toList();
    }

    @Override
    public Optional<String> text(String path) {
        return layerWith(path).map(layer -> layer.text(path, new Problems()));
    }

    @Override
    public Optional<Location> locationOf(String path) {
        return layerWith(path).map(layer -> Location.startOf(layer.pathOf(path)));
    }

    private Optional<Layer> layerWith(String path) {
        return theme.layers().stream()
                .filter(layer -> layer.files().containsKey(path))
                .findFirst();
    }
}
