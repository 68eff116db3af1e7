package org.anymark.core.internal.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.engine.text.Nearest;
import org.anymark.site.internal.shared.CompactScript;
import org.anymark.site.support.SitePaths;

/** The files that a theme makes by joining others, so that its sources can be small and a page still loads few files. */
final class Bundles {
    private final Map<String, List<Setting>> partsByBundle = new LinkedHashMap<>();
    /** A part is never published by itself, even if a higher layer replaces its whole bundle. */
    private final Set<String> allParts = new HashSet<>();

    /** Takes the {@code bundles} of one layer, starting with the lowest. */
    void define(Table bundles) {
        for (String name : bundles.entries().keySet()) {
            List<Setting> parts = Setting.list(bundles, name);
            partsByBundle.put(name, parts);
            parts.forEach(part -> allParts.add(part.text()));
        }
    }

    /** A higher layer has a file of this name, which wins over the bundle. */
    void forget(String name) {
        partsByBundle.remove(name);
    }

    /** Replaces the parts among the assets by their bundles. */
    void joinInto(Map<String, byte[]> assets, Theme theme, Problems problems) {
        Map<String, byte[]> joined = new HashMap<>();
        partsByBundle.forEach((name, parts) -> {
            StringBuilder text = new StringBuilder();
            for (Setting part : parts) {
                OptionalInt layer = theme.layerWith(part.text(), 0);
                if (layer.isEmpty() || !SitePaths.isPlain(name)) {
                    String hint = Nearest.hint(part.text(), assets.keySet());
                    throw part.place().failure("theme", "cannot make '" + name + "' from '" + part.text() + "'" + hint);
                }
                Layer source = theme.layers().get(layer.getAsInt());
                String code = source.text(part.text(), problems);
                text.append(source.isShipped() ? compact(name, code) : code).append('\n');
            }
            joined.put(name, text.toString().getBytes(UTF_8));
        });
        assets.keySet().removeAll(allParts);
        assets.putAll(joined);
    }

    /** This is safe only for code that is known, so a user's stays as it is. */
    private static String compact(String name, String code) {
        return (name.endsWith(".css") ? compactCss(code) : CompactScript.of(code)).stripTrailing();
    }

    /** Drops indentation and comments, and puts each rule on one line. */
    private static String compactCss(String code) {
        StringJoiner kept = new StringJoiner("");
        boolean isInComment = false;
        for (String indented : code.split("\n", -1)) {
            String line = indented.strip();
            if (isInComment || line.startsWith("/*")) {
                isInComment = !line.endsWith("*/");
            } else if (!line.isEmpty()) {
                kept.add(compactCssLine(line));
            }
        }
        return kept.toString();
    }

    private static String compactCssLine(String line) {
        if (line.endsWith(" {")) {
            return line.substring(0, line.length() - " {".length()) + "{";
        }
        if (!line.endsWith(";")) {
            return line + "\n";
        }
        int colon = line.indexOf(": ");
        boolean followsProperty = colon > 0 && line.indexOf(' ') == colon + 1;
        return followsProperty ? line.substring(0, colon + 1) + line.substring(colon + 2) : line;
    }
}
