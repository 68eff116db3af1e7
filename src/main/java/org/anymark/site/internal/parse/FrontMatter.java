package org.anymark.site.internal.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.internal.configure.Setting;
import org.anymark.site.internal.configure.Settings;
import org.anymark.site.internal.configure.SettingsReader;
import org.anymark.site.internal.data.Value;
import org.anymark.site.internal.data.Value.Scalar;
import org.anymark.site.internal.data.Value.Table;

/**
 * The settings at the top of a page.
 *
 * @param order infinite if it is not set, so that such pages sort last
 * @param tocDepth the deepest header level that the table of contents lists; 0 for none
 */
public record FrontMatter(
        Map<String, Object> values,
        Optional<String> title,
        String description,
        double order,
        boolean draft,
        Optional<Setting> template,
        int tocDepth,
        Optional<Setting> dialect,
        List<Setting> aliases) {
    static final List<String> KEYS =
            List.of("title", "description", "order", "draft", "template", "toc", "dialect", "aliases");

    public static FrontMatter none(Settings settings) {
        return new FrontMatter(
                Map.of(),
                Optional.empty(),
                "",
                Double.POSITIVE_INFINITY,
                false,
                Optional.empty(),
                settings.tocDepth(),
                Optional.empty(),
                List.of());
    }

    static FrontMatter of(Table table, Settings settings) {
        if (table.entries().isEmpty()) {
            return none(settings);
        }

        return new FrontMatter(
                table.toMap(),
                Optional.of(table.text("title", "").strip()).filter(title -> !title.isEmpty()),
                table.text("description", "").strip(),
                table.get("order").map(FrontMatter::order).orElse(Double.POSITIVE_INFINITY),
                table.flag(draftKey(table), false),
                Setting.optional(table, "template"),
                table.get("toc")
                        .map(toc -> SettingsReader.tocDepth(toc, settings.tocDepthOnRequest()))
                        .orElse(settings.tocDepth()),
                Setting.optional(table, "dialect"),
                Setting.list(table, "aliases"));
    }

    /** In any letter case, as Hugo reads it, because a slip here would publish the page. */
    static String draftKey(Table table) {
        return table.entries().keySet().stream()
                .filter("draft"::equalsIgnoreCase)
                .findFirst()
                .orElse("draft");
    }

    private static double order(Value value) {
        if (value instanceof Scalar scalar && scalar.value().matches("[-+]?\\d{1,15}(\\.\\d+)?")) {
            return Double.parseDouble(scalar.value());
        }
        throw value.wrong("order", "a number");
    }
}
