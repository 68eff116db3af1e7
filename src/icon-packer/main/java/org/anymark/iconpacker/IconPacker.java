package org.anymark.iconpacker;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the sheets that the icon plugin reads. The WebJars are several times their size, and hold a file for each icon
 * or a font.
 *
 * <p>A sheet, such as {@code material-h.txt}, has the icons of one set that start with one character. Each line is a
 * name, a view box and a path, with tabs between them.
 */
public final class IconPacker {
    private static final String SHEETS = "org/anymark/plugins/internal/icons/sheets";
    private static final String BRAND_LICENCES = "META-INF/anymark-licenses/simple-icons-brands.txt";
    private static final Pattern GLYPH_RULE =
            Pattern.compile("\\.mdi-([a-z0-9-]+)::before\\{content:\"\\\\(F\\w{4})\"}");

    /** A logo whose owner set such terms could not go on every site. */
    private static final Pattern RESTRICTIVE_LICENCE = Pattern.compile("-NC-|GPL|custom");

    private final Map<String, StringBuilder> sheets = new TreeMap<>();
    private final StringBuilder brandLicences = new StringBuilder(
            "These logos of Simple Icons have a licence of their own. Each line ends with the source.\n\n");

    private IconPacker() {}

    /** The one argument is the folder of the module's classes. */
    public static void main(String[] arguments) throws IOException {
        IconPacker packer = new IconPacker();
        packer.addMaterial();
        packer.addFontAwesome();
        packer.addSimpleIcons();
        packer.writeInto(Path.of(arguments[0]));
    }

    /** The WebJar of this set's SVG files lacks a third of the icons, so they come from its font. */
    private void addMaterial() throws IOException {
        try (IconJar jar = new IconJar("org.webjars.npm", "mdi__font")) {
            IconFont font = new IconFont(jar.bytes("fonts/materialdesignicons-webfont.ttf"));
            Matcher rule = GLYPH_RULE.matcher(jar.text("css/materialdesignicons.min.css"));
            while (rule.find()) {
                // The style sheet gives "blank" a code point that has no glyph.
                if (!rule.group(1).equals("blank")) {
                    add("material-", rule.group(1), font.viewBox(), font.pathOf(Integer.parseInt(rule.group(2), 16)));
                }
            }
        }
    }

    private void addFontAwesome() throws IOException {
        try (IconJar jar = new IconJar("org.webjars", "font-awesome")) {
            for (String style : List.of("brands", "regular", "solid")) {
                String folder = "svgs/" + style + "/";
                for (String name : jar.iconsIn(folder)) {
                    addSvg("fontawesome-" + style + "-", name, jar.text(folder + name + ".svg"));
                }
            }
        }
    }

    private void addSimpleIcons() throws IOException {
        try (IconJar jar = new IconJar("org.webjars.npm", "simple-icons")) {
            for (Map<String, String> brand : readBrands(jar.bytes("data/simple-icons.json"))) {
                String name = requireNonNull(brand.get("slug"));
                String licence = brand.getOrDefault("license.type", "");
                if (RESTRICTIVE_LICENCE.matcher(licence).find()) {
                    continue;
                }
                addSvg("simple-", name, jar.text("icons/" + name + ".svg"));
                if (!licence.isEmpty()) {
                    brandLicences.append(name + ": " + licence + ", " + brand.get("source") + "\n");
                }
            }
        }
    }

    /** Gives each brand's texts by their keys, and the type of its licence as {@code license.type}. */
    private static List<Map<String, String>> readBrands(byte[] json) throws IOException {
        List<Map<String, String>> brands = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                // The list of brands is level 1, and a brand level 2.
                int level = parser.getParsingContext().getNestingDepth();
                if (token == JsonToken.START_OBJECT && level == 2) {
                    brands.add(new HashMap<>());
                } else if (token == JsonToken.VALUE_STRING && level <= 3) {
                    String key = parser.currentName();
                    if (level == 3) {
                        key = parser.getParsingContext().getParent().getCurrentName() + "." + key;
                    }
                    brands.get(brands.size() - 1).put(key, parser.getText());
                }
            }
        }
        return brands;
    }

    private void addSvg(String set, String name, String svg) {
        if (svg.indexOf("<path") != svg.lastIndexOf("<path")) {
            throw new IllegalArgumentException(set + name + " has more than one path");
        }
        add(set, name, attribute(svg, "viewBox"), attribute(svg, "d"));
    }

    private static String attribute(String svg, String name) {
        String opening = " " + name + "=\"";
        int found = svg.indexOf(opening);
        if (found < 0) {
            throw new IllegalArgumentException("no " + name + " in " + svg);
        }
        int start = found + opening.length();
        return svg.substring(start, svg.indexOf('"', start));
    }

    private void add(String set, String name, String viewBox, String path) {
        StringBuilder sheet = sheets.computeIfAbsent(set + name.charAt(0) + ".txt", file -> new StringBuilder());
        sheet.append(set + name + "\t" + viewBox + "\t" + path + "\n");
    }

    private void writeInto(Path classes) throws IOException {
        Path folder = Files.createDirectories(classes.resolve(SHEETS));
        for (Map.Entry<String, StringBuilder> sheet : sheets.entrySet()) {
            Files.writeString(folder.resolve(sheet.getKey()), sheet.getValue());
        }
        Path licences = classes.resolve(BRAND_LICENCES);
        Files.createDirectories(licences.getParent());
        Files.writeString(licences, brandLicences);
    }
}
