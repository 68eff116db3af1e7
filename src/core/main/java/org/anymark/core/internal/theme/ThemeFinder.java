package org.anymark.core.internal.theme;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/** Follows the {@code theme} setting and each theme's {@code parent} to the layers of a site's theme. */
final class ThemeFinder {
    private static final List<String> KEYS = List.of("description", "parent", "plugins", "bundles", "optional");

    /** A layer and its {@code theme.yml}. */
    record Found(Layer layer, Table descriptor) {}

    private final Settings settings;
    private final Problems problems;
    private final Set<Path> inputs;
    private final List<Found> found = new ArrayList<>();

    ThemeFinder(Settings settings, Problems problems, Set<Path> inputs) {
        this.settings = settings;
        this.problems = problems;
        this.inputs = inputs;
    }

    /** The topmost layer comes first. */
    List<Found> find(Consumer<String> notes) {
        Path own = settings.folders().theme();
        inputs.add(own);
        Optional<Setting> name = settings.theme().name();
        if (!settings.policy().runsSiteCode()) {
            // A template can write a script into every page, which would undo the cleaning.
            Optional<Setting> shipped = name.filter(setting -> Layer.SHIPPED.contains(setting.text()));
            if (!shipped.equals(name) || Files.isDirectory(own)) {
                notes.accept("--safe: the site's own theme files were not used");
            }
            name = shipped;
        } else if (Files.isDirectory(own)
                && !isNamedAsTheme(own)
                && settings.theme().overrides()) {
            Optional<Setting> parent = add(Layer.at(own));
            name = name.or(() -> parent);
        }
        addWithAncestors(name.orElse(new Setting("default", Location.startOf(settings.file()))), settings.folder());
        if (!found.getLast().layer().isShipped()) {
            add(Layer.common());
        }
        return found;
    }

    /** The site's own folder is then the whole theme, and not a layer on top of another. */
    private boolean isNamedAsTheme(Path own) {
        return settings.theme()
                .name()
                .flatMap(setting -> FileNames.tryResolve(settings.folder(), setting.path()))
                .filter(own::equals)
                .isPresent();
    }

    /** @param folder where the name starts from, if it is a path */
    private void addWithAncestors(Setting name, Path folder) {
        Layer layer = Layer.SHIPPED.contains(name.text()) ? Layer.shipped(name.text()) : onDisk(name, folder);
        if (found.stream().anyMatch(other -> other.layer().location().equals(layer.location()))) {
            throw name.place().failure("theme", "the theme '" + name.text() + "' is its own ancestor");
        }
        Optional<Setting> parent = add(layer);
        if (parent.isPresent()) {
            addWithAncestors(parent.get(), requireNonNull(layer.location().getParent()));
        }
    }

    private Layer onDisk(Setting name, Path folder) {
        Path location = settings.request()
                .buildTool()
                .extension(name.text())
                .orElseGet(() -> Folders.resolve(folder, name, settings.request()));
        inputs.add(location);
        if (!Files.exists(location)) {
            throw name.place()
                    .failure(
                            "theme",
                            "'" + name.text() + "' is neither a shipped theme nor a folder or jar"
                                    + Nearest.hint(name.text(), Layer.SHIPPED));
        }
        if (Disk.isInside(settings.folders().content(), location)
                || Disk.isInside(settings.folders().output(), location)) {
            throw name.place()
                    .failure(
                            "theme", "a theme needs a folder of its own, and this one holds the content or the output");
        }
        return Layer.at(FileNames.real(location));
    }

    /** Returns the layer's parent. */
    private Optional<Setting> add(Layer layer) {
        Table descriptor = layer.yaml(Layer.DESCRIPTOR, problems);
        descriptor.allowOnly(KEYS);
        found.add(new Found(layer, descriptor));
        return Setting.optional(descriptor, "parent");
    }
}
