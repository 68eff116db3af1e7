package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Urls;

/**
 * An entry of {@code theme.links}.
 *
 * @param icon the name of an icon that is shown in place of the title
 */
public record HeaderLink(String title, Setting target, Optional<Setting> icon) {
    private static final List<String> LONG_FORM = List.of("title", "url", "page", "icon");

    static List<HeaderLink> listOf(Value links) {
        List<HeaderLink> all = new ArrayList<>();
        for (Value item : links.asList()) {
            if (item instanceof Table table
                    && table.entries().size() > 1
                    && table.entries().containsKey("icon")) {
                all.add(withIcon(table));
                continue;
            }
            for (NavSetting entry : NavSetting.listOf(item)) {
                Setting target = entry.target().orElseThrow(() -> wrongShape(links));
                if (entry.title().isPresent()) {
                    all.add(new HeaderLink(entry.title().get(), target, Optional.empty()));
                } else if (Urls.isExternal(target.text())) {
                    all.add(toService(target));
                } else {
                    throw wrongShape(links);
                }
            }
        }
        return List.copyOf(all);
    }

    private static HeaderLink withIcon(Table table) {
        table.allowOnly(LONG_FORM);
        Setting target = Setting.optional(table, "url")
                .or(() -> Setting.optional(table, "page"))
                .orElseThrow(() -> table.place().failure("wrong-value", "this link has no 'url'"));
        String title = table.text("title", KnownSites.at(target.text()).name());
        return new HeaderLink(title, target, Setting.optional(table, "icon"));
    }

    private static HeaderLink toService(Setting address) {
        KnownSites.Service service = KnownSites.at(address.text());
        return new HeaderLink(service.name(), address, service.icon().map(icon -> new Setting(icon, address.place())));
    }

    private static SiteException wrongShape(Value links) {
        return links.place().failure("wrong-value", "each of 'links' must be 'Label: address', or a full address");
    }
}
