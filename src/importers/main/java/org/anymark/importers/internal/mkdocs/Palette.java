package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;

/** The {@code palette} of Material for MkDocs: one set of colours, or one for each colour scheme. */
final class Palette {
    /** A primary colour that the project's style sheets set. */
    record OwnColour(String value, boolean overridesPalette) {}

    private static final String BLACK_HEADER = "#14151a";

    /** Material's named colours, without white and black, which make no accent. */
    private static final Map<String, String> COLOURS = Map.ofEntries(
            Map.entry("red", "#ef5552"),
            Map.entry("pink", "#e92063"),
            Map.entry("purple", "#ab47bd"),
            Map.entry("deep purple", "#7e56c2"),
            Map.entry("indigo", "#4051b5"),
            Map.entry("blue", "#2094f3"),
            Map.entry("light blue", "#02a6f2"),
            Map.entry("cyan", "#00bdd6"),
            Map.entry("teal", "#009485"),
            Map.entry("green", "#4cae4f"),
            Map.entry("light green", "#8bc34b"),
            Map.entry("lime", "#cbdc38"),
            Map.entry("yellow", "#ffec3d"),
            Map.entry("amber", "#ffc105"),
            Map.entry("orange", "#ffa724"),
            Map.entry("deep orange", "#ff6e42"),
            Map.entry("brown", "#795649"),
            Map.entry("grey", "#757575"),
            Map.entry("blue grey", "#546d78"));

    private final List<ConfigValue> schemes;
    private final Optional<String> ownPrimary;
    private final Optional<String> overriding;
    private final ProjectImport imported;

    Palette(ConfigValue palette, Optional<OwnColour> own, ProjectImport imported) {
        this.ownPrimary = own.map(OwnColour::value);
        this.overriding = own.filter(OwnColour::overridesPalette).map(OwnColour::value);
        this.schemes = palette.items();
        this.imported = imported;
    }

    void translate() {
        Optional<String> accent =
                overriding.or(() -> firstNamed("primary")).or(() -> ownPrimary).or(() -> firstNamed("accent"));
        accent.ifPresent(colour -> imported.theme().set("accent", colour));
        if (ownPrimary.isEmpty()) {
            reportUnknownPrimary();
        }
        // The default theme always has a light and a dark scheme, and a switch between them.
        schemes.forEach(scheme -> scheme.ignore("primary", "accent", "scheme", "media", "toggle"));
    }

    private Optional<String> firstNamed(String key) {
        for (ConfigValue scheme : schemes) {
            String colour = COLOURS.get(colourName(scheme.get(key)));
            if (colour != null) {
                return Optional.of(colour);
            }
        }
        return Optional.empty();
    }

    private void reportUnknownPrimary() {
        for (ConfigValue scheme : schemes) {
            ConfigValue primary = scheme.get("primary");
            String name = colourName(primary);
            if (!COLOURS.containsKey(name) && !List.of("white", "black", "").contains(name)) {
                primary.unsupported(
                        "the primary colour '" + primary.text("") + "'",
                        "links do not have it; set --accent in a style sheet");
                return;
            }
        }
    }

    /** The colour that the logo was drawn to stand on, unless that is white. */
    Optional<String> headerColour() {
        if (overriding.isPresent()) {
            return overriding;
        }
        String primary = "";
        String schemeName = "default";
        for (ConfigValue scheme : schemes) {
            if (scheme.get("scheme").isSet() || scheme.get("primary").isSet()) {
                primary = colourName(scheme.get("primary"));
                schemeName = scheme.get("scheme").text(schemeName);
                break;
            }
        }
        if (primary.equals("black")) {
            return Optional.of(BLACK_HEADER);
        }
        if (ownPrimary.isPresent() && List.of("", "custom").contains(primary)) {
            return ownPrimary;
        }
        if (primary.isEmpty() && List.of("default", "slate").contains(schemeName)) {
            primary = "indigo";
        }
        return Optional.ofNullable(COLOURS.get(primary));
    }

    private static String colourName(ConfigValue colour) {
        return colour.text("").toLowerCase(Locale.ROOT).replace('-', ' ');
    }
}
