package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.error.LoaderException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.theme.JinjaHints;
import org.anymark.core.internal.theme.Layer;
import org.anymark.core.internal.theme.TemplateOutline;
import org.anymark.core.internal.theme.Theme;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/**
 * Loads templates from a theme's layers and from nowhere else. Pebble knows each as {@code LAYER:file}, so a template
 * can extend the one of its own name below it.
 */
final class LayeredLoader implements TemplateFiles {
    private static final String PARENT = "parent:";

    private static final Pattern MACRO = Pattern.compile("\\{%-?\\s*macro\\s+(\\w+)");

    private final Theme theme;
    private final Set<String> addedFunctions;
    private final Map<String, Path> paths = new ConcurrentHashMap<>();

    LayeredLoader(Theme theme, Set<String> addedFunctions) {
        this.theme = theme;
        this.addedFunctions = addedFunctions;
    }

    /** The name that Pebble knows the topmost file by. */
    String topmost(String file) {
        return find(file, 0);
    }

    @Override
    public Location placeOf(String name, int line) {
        return new Location(pathOf(name), line, 1);
    }

    @Override
    public List<String> codeAt(String name, int line) {
        return outlineOf(name).codeAt(line);
    }

    /** The names of the macros that the site's own templates define. */
    Set<String> ownMacros() {
        Set<String> names = new HashSet<>();
        for (Layer layer : theme.layers()) {
            for (String file : layer.files().keySet()) {
                if (!layer.isShipped() && Theme.isTemplate(file)) {
                    names.addAll(macrosIn(layer.text(file, new Problems())));
                }
            }
        }
        return names;
    }

    static List<String> macrosIn(String template) {
        return MACRO.matcher(template).results().map(macro -> macro.group(1)).toList();
    }

    private Path pathOf(String name) {
        return paths.computeIfAbsent(name, key -> layerOf(name).pathOf(fileOf(name)));
    }

    private TemplateOutline outlineOf(String name) {
        return TemplateOutline.of(textOf(name), pathOf(name));
    }

    @Override
    public String resolveRelativePath(String path, String anchor) {
        if (path.startsWith(PARENT)) {
            return find(resolve(path.substring(PARENT.length()), anchor), indexOf(anchor) + 1);
        }
        String name = topmost(resolve(path, anchor));
        if (name.equals(anchor) && textOf(name).matches("(?s).*extends\\s+['\"]" + Pattern.quote(path) + "['\"].*")) {
            throw new LoaderException(null, "a template cannot extend itself; write \"parent:" + fileOf(name) + "\"");
        }
        return name;
    }

    /** A path starts at the theme's root, unless it starts with a dot. */
    private static String resolve(String path, String anchor) {
        String folder = path.startsWith(".") ? SitePaths.folder(fileOf(anchor)) : "";
        return SitePaths.resolve(folder, path);
    }

    @Override
    public Reader getReader(String name) {
        String text = textOf(name);
        if (layerOf(name).isShipped()) {
            for (String function : addedFunctions) {
                text = text.replaceAll("(?<=[\\s(])" + Pattern.quote(function) + "\\(", SiteExtension.ALIAS + "$0");
            }
        } else {
            // Before Pebble sees it, since Pebble blames the wrong tag for one that is left open.
            outlineOf(name);
        }
        return new StringReader(text);
    }

    @Override
    public boolean resourceExists(String name) {
        return theme.layerWith(name, 0).isPresent();
    }

    private String find(String file, int firstLayer) {
        OptionalInt layer = theme.layerWith(file, firstLayer);
        if (layer.isPresent()) {
            return layer.getAsInt() + ":" + file;
        }
        List<String> others = theme.templateNames().stream()
                .filter(name -> !name.equals(file))
                .toList();
        String hint = JinjaHints.template(file).orElseGet(() -> Nearest.hint(file, others));
        String where = firstLayer == 0 ? "the theme has no" : "no parent theme has a";
        throw new LoaderException(null, where + " file '" + file + "'" + hint);
    }

    private String textOf(String name) {
        return layerOf(name).text(fileOf(name), new Problems());
    }

    private Layer layerOf(String name) {
        return theme.layers().get(indexOf(name));
    }

    private static int indexOf(String name) {
        return Integer.parseInt(name, 0, name.indexOf(':'), 10);
    }

    private static String fileOf(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
