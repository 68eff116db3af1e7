package org.anymark.core.internal.theme;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** A site's theme with its layers merged. It is immutable, and holds every file in memory. */
public final class Theme {
    /** The folder of the output that a theme's assets go to. */
    public static final String ASSETS = "theme/";

    /** The one template that every theme must have. */
    public static final String PAGE_TEMPLATE = "page.peb";

    private final List<Layer> layers = new ArrayList<>();
    private final SortedMap<String, byte[]> assets = new TreeMap<>();
    private final Map<String, Object> words;
    private final List<Setting> plugins = new ArrayList<>();
    private final Set<String> optionalAssets = new HashSet<>();
    private final Map<String, Boolean> ownUses = new ConcurrentHashMap<>();

    private Theme(List<ThemeFinder.Found> found, LanguageSettings language, Problems problems) {
        found.forEach(each -> layers.add(each.layer()));
        Bundles bundles = new Bundles();
        List<Setting> optional = new ArrayList<>();
        // From the lowest layer up, so that each replaces what those below it have.
        for (int i = found.size() - 1; i >= 0; i--) {
            Table descriptor = found.get(i).descriptor();
            addAssets(layers.get(i), bundles, problems);

            plugins.addAll(Setting.list(descriptor, "plugins"));
            bundles.define(descriptor.table("bundles"));
            optional.addAll(Setting.list(descriptor, "optional"));
        }
        bundles.joinInto(assets, this, problems);
        optional.forEach(this::makeOptional);
        words = InterfaceWords.merge(layers, language, problems);
    }

    /** @param inputs receives the folders and jars that the theme is, or would be, read from */
    public static Theme load(Settings settings, Problems problems, Set<Path> inputs, Consumer<String> notes) {
        Theme theme = new Theme(
                new ThemeFinder(settings, problems, inputs).find(notes),
                settings.about().languages(),
                problems);
        if (theme.layerWith(PAGE_TEMPLATE, 0).isEmpty()) {
            // The last layer is the one that all themes have in common.
            throw Location.startOf(theme.layers.get(theme.layers.size() - 2).location())
                    .failure(
                            "theme",
                            "this theme has no page.peb; write one, or put 'parent: default' in its theme.yml");
        }
        return theme;
    }

    public static boolean isTemplate(String name) {
        return name.endsWith(".peb");
    }

    /** Topmost first. */
    public List<Layer> layers() {
        return Collections.unmodifiableList(layers);
    }

    /** The index of the topmost layer that has the file, looking from {@code firstLayer} down. */
    public OptionalInt layerWith(String file, int firstLayer) {
        return IntStream.range(firstLayer, layers.size())
                .filter(i -> layers.get(i).files().containsKey(file))
                .findFirst();
    }

    public SortedSet<String> fileNames() {
        SortedSet<String> names = new TreeSet<>();
        layers.forEach(layer -> names.addAll(layer.files().keySet()));
        return names;
    }

    public List<String> templateNames() {
        return fileNames().stream().filter(Theme::isTemplate).toList();
    }

    /** The files to publish, by their path under {@link #ASSETS}. */
    public SortedMap<String, byte[]> assets() {
        return Collections.unmodifiableSortedMap(assets);
    }

    /** The text of one of the {@link #assets()}, in whichever encoding it was saved. */
    public String textOf(String asset) {
        Layer layer = layers.get(layerWith(asset, 0).orElse(0));
        return TextFiles.decode(requireNonNull(assets.get(asset)), layer.pathOf(asset), new Problems());
    }

    /** The words of the interface, in the site's language. */
    public Map<String, Object> words() {
        return words;
    }

    /** Whether this is one of the {@link #assets()} that are published only if a page asks for their address. */
    public boolean isOptional(String asset) {
        return optionalAssets.contains(asset);
    }

    /** Whether a template that is not shipped reads this key from {@code page.meta}, and so gives it a meaning of its own. */
    public boolean hasOwnUseFor(String frontMatterKey) {
        return ownUses.computeIfAbsent(frontMatterKey, key -> {
            Pattern read = Pattern.compile("(?<!\\bpage)(?<=\\w)(\\.|\\[['\"])" + key + "\\b(?!\\()");
            return codeOfOwnTemplates()
                    .anyMatch(code ->
                            code.contains("page.meta") && read.matcher(code).find());
        });
    }

    /** The built-in plugins that the theme relies on. */
    public List<Setting> plugins() {
        return Collections.unmodifiableList(plugins);
    }

    private Stream<String> codeOfOwnTemplates() {
        return layers.stream()
                .filter(layer -> !layer.isShipped())
                .flatMap(layer -> layer.files().keySet().stream()
                        .filter(Theme::isTemplate)
                        .map(file -> codeOf(layer, file)));
    }

    /** A template's tags and expressions, without its text and comments. */
    private static String codeOf(Layer layer, String file) {
        StringBuilder code = new StringBuilder();
        try {
            for (TemplatePart piece : TemplateScanner.scan(layer.text(file, new Problems()), layer.pathOf(file))) {
                if (piece.kind() == TemplatePart.Kind.TAG || piece.kind() == TemplatePart.Kind.PRINT) {
                    code.append(piece.text());
                }
            }
        } catch (SiteException reportedByTheTemplateCheck) {
            return "";
        }
        return code.toString();
    }

    private void makeOptional(Setting asset) {
        if (!assets.containsKey(asset.text())) {
            throw asset.place()
                    .failure(
                            "theme",
                            "the theme has no asset '" + asset.text() + "'"
                                    + Nearest.hint(asset.text(), assets.keySet()));
        }
        optionalAssets.add(asset.text());
    }

    private void addAssets(Layer layer, Bundles bundles, Problems problems) {
        layer.files().forEach((name, bytes) -> {
            boolean isSource = isTemplate(name) || InterfaceWords.areIn(name) || name.equals(Layer.DESCRIPTOR);
            if (!isSource && !SitePaths.isPage(name)) {
                reportMisnamedTemplate(layer, name, problems);
                assets.put(name, bytes);
                bundles.forget(name);
            }
        });
    }

    private static void reportMisnamedTemplate(Layer layer, String name, Problems problems) {
        if (name.endsWith(".html") && layer.text(name, problems).contains("{% extends")) {
            problems.add(Location.startOf(layer.pathOf(name))
                    .warning(
                            "theme",
                            "this is published as it is, because templates end in .peb; the pages' own is page.peb"));
        }
    }
}
