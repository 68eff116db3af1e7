package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;

/**
 * How the text of a page is read.
 *
 * @param dialect a dialect's name, or the path of a patterns file
 * @param changes what the long form of {@code dialect} changes in it
 * @param frontMatterKeys the keys of front matter that are settings; all others are the author's own data
 * @param titlesAreHtml whether titles in front matter and labels in {@code nav} hold tags and entities
 */
public record MarkupSettings(
        Setting dialect,
        Optional<DialectChanges> changes,
        List<String> frontMatterKeys,
        boolean titlesAreHtml,
        TitleHeader titleHeader) {
    /** The keys of front matter that the builder can give a meaning. */
    public static final List<String> FRONT_MATTER_KEYS = List.of(
            "title", "description", "order", "draft", "template", "toc", "dialect", "aliases", "hero", "hide", "icon");

    static MarkupSettings read(Table settings, Request request) {
        Setting dialect = new Setting("anymark", settings.place());
        Optional<DialectChanges> changes = Optional.empty();
        Optional<Value> written = settings.get("dialect");
        if (request.dialect().isPresent()) {
            dialect = new Setting(request.dialect().get(), Location.startOf(request.folder()));
        } else if (written.isPresent() && written.get() instanceof Table longForm) {
            dialect = new Setting(longForm.text("extends", "anymark"), longForm.place());
            changes = Optional.of(DialectChanges.of(longForm));
        } else if (written.isPresent()) {
            dialect = Setting.of(written.get(), "dialect");
        }
        Table frontMatter = settings.table("frontMatter");
        frontMatter.allowOnly(List.of("keys", "html"));
        return new MarkupSettings(
                dialect,
                changes,
                frontMatter.get("keys").map(MarkupSettings::keys).orElse(FRONT_MATTER_KEYS),
                frontMatter.flag("html", false),
                settings.get("titleHeader").map(TitleHeader::of).orElse(TitleHeader.FIRST));
    }

    private static List<String> keys(Value list) {
        List<String> keys = new ArrayList<>();
        for (Value value : list.asList()) {
            String key = value.asText("keys");
            if (!FRONT_MATTER_KEYS.contains(key)) {
                String hint = Nearest.hint(key, FRONT_MATTER_KEYS);
                throw value.place().failure("wrong-value", "'" + key + "' is no setting of front matter" + hint);
            }
            keys.add(key);
        }
        return List.copyOf(keys);
    }
}
