package org.anymark.core.internal.pipeline.configure;

import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;

/**
 * The {@code theme} setting.
 *
 * @param name a shipped theme, or the path of a folder or jar
 * @param accent a CSS colour, checked so that it can stand in a style sheet; or empty
 * @param logoBackground likewise
 * @param announce the markup of the bar above the header
 * @param tabs whether the header shows the top level of the navigation
 * @param overrides whether the site's theme folder is meant for us
 */
public record ThemeSettings(
        Optional<Setting> name,
        Optional<Setting> logo,
        Optional<Setting> favicon,
        String accent,
        String logoBackground,
        List<HeaderLink> links,
        Optional<Setting> announce,
        boolean tabs,
        String footer,
        List<Setting> css,
        List<Setting> scripts,
        boolean overrides) {
    static final List<String> KEYS = List.of(
            "name",
            "logo",
            "favicon",
            "accent",
            "logoBackground",
            "links",
            "announce",
            "tabs",
            "footer",
            "css",
            "scripts",
            "overrides");

    static ThemeSettings of(Table settings) {
        Value value = settings.get("theme").orElse(Table.empty(settings.place()));
        Table table =
                value instanceof Table keys ? keys : Table.empty(value.place()).with("name", value);
        table.allowOnly(KEYS);

        return new ThemeSettings(
                Setting.optional(table, "name"),
                Setting.optional(table, "logo"),
                Setting.optional(table, "favicon"),
                Colours.read(table, "accent"),
                Colours.read(table, "logoBackground"),
                table.get("links").map(HeaderLink::listOf).orElse(List.of()),
                Setting.optional(table, "announce")
                        .filter(markup -> !markup.text().isBlank()),
                table.flag("tabs", false),
                table.text("footer", "").strip(),
                Setting.list(table, "css"),
                Setting.list(table, "scripts"),
                table.flag("overrides", true));
    }
}
