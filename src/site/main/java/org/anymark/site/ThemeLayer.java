package org.anymark.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.theme.Layer;
import org.anymark.core.internal.theme.TemplateOutline;
import org.anymark.core.internal.theme.Theme;

/** The files of one theme, without those of its parent. It is immutable. */
public final class ThemeLayer {
    private final Layer layer;
    private final boolean isInUse;

    ThemeLayer(Layer layer, boolean isInUse) {
        this.layer = layer;
        this.isInUse = isInUse;
    }

    /** A shipped theme's name, or else the name of the theme's folder or jar. */
    public String name() {
        return layer.name();
    }

    /** The theme's folder or jar; empty for a shipped theme. */
    public Optional<Path> location() {
        return layer.isShipped() ? Optional.empty() : Optional.of(layer.location());
    }

    /** What the theme says of itself. */
    public Optional<String> description() {
        return layer.description();
    }

    /** Whether the site's pages are made with it. */
    public boolean isInUse() {
        return isInUse;
    }

    /** The paths of its files, sorted. */
    public List<String> files() {
        return List.copyOf(layer.files().keySet());
    }

    /** The names of the blocks in one of its {@link #files()}, in order; empty unless that is a template. */
    public List<String> blocksIn(String file) {
        if (!Theme.isTemplate(file)) {
            return List.of();
        }
        return TemplateOutline.ifSound(layer.text(file, new Problems()), layer.pathOf(file))
                .map(TemplateOutline::blockNames)
                .orElse(List.of());
    }
}
