package org.anymark.core.internal.pipeline.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.html.HtmlElements;
import org.anymark.core.internal.pipeline.configure.NavigationSettings;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.model.Location;

/**
 * The settings at the top of a page.
 *
 * @param values every key, the author's own too
 * @param order infinite if it is not set, so that such pages sort last
 * @param tocDepth the deepest header level that the table of contents lists; 0 for none
 * @param hero as it was written, like {@code hide} and {@code icon}: many pages have these keys with another meaning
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
        List<Setting> aliases,
        Optional<Value> hero,
        Optional<Value> hide,
        Optional<Value> icon) {

    public static FrontMatter none(Settings settings) {
        return of(Table.empty(Location.startOf(settings.file())), false, settings);
    }

    /** Its table of contents lists all the headers that it declares. */
    static FrontMatter of(GeneratedPage page) {
        return new FrontMatter(
                Map.of(),
                Optional.of(page.title()),
                page.description(),
                Double.POSITIVE_INFINITY,
                false,
                Optional.empty(),
                6,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** @param isDraft whether the {@code drafts} setting names the page */
    static FrontMatter of(Table all, boolean isDraft, Settings settings) {
        Table ours = settingsIn(all, settings.markup().frontMatterKeys());
        String title = ours.text("title", "").strip();
        if (settings.markup().titlesAreHtml()) {
            title = HtmlElements.textOfLabel(title);
        }
        NavigationSettings navigation = settings.navigation();
        return new FrontMatter(
                all.toMap(),
                Optional.of(title).filter(text -> !text.isEmpty()),
                ours.text("description", "").strip(),
                ours.get("order").map(FrontMatter::order).orElse(Double.POSITIVE_INFINITY),
                ours.flag("draft", false) || isDraft,
                Setting.optional(ours, "template"),
                ours.get("toc").map(navigation::tocDepthOfPage).orElse(navigation.tocDepth()),
                Setting.optional(ours, "dialect"),
                Setting.list(ours, "aliases"),
                ours.get("hero"),
                ours.get("hide"),
                ours.get("icon"));
    }

    private static Table settingsIn(Table all, List<String> keys) {
        Map<String, Value.Entry> ours = new HashMap<>();
        all.entries().forEach((typed, entry) -> {
            // Hugo reads "draft" in any letter case, and a slip here would publish the page.
            String key = typed.equalsIgnoreCase("draft") ? "draft" : typed;
            if (keys.contains(key)) {
                ours.putIfAbsent(key, entry);
            }
        });
        return new Table(ours, all.place());
    }

    private static double order(Value value) {
        if (value instanceof Scalar scalar && scalar.value().matches("[-+]?\\d{1,15}(\\.\\d+)?")) {
            return Double.parseDouble(scalar.value());
        }
        throw value.wrong("order", "a number");
    }
}
