package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;

/**
 * Which address each page gets, and how links to it are read.
 *
 * @param indexes the file names that make a page its folder's own
 * @param home a page that is also published at the root
 * @param linksFromOutput whether a link that names no source file is first read as a browser reads it
 */
public record AddressSettings(
        UrlStyle style, IndexNames indexes, Optional<Setting> home, boolean linksFromOutput, List<Moved> redirects) {

    /** An entry of {@code redirects}. */
    public record Moved(Setting from, Setting to) {}

    static AddressSettings read(Table settings) {
        List<Moved> redirects = new ArrayList<>();
        settings.table("redirects").entries().forEach((from, entry) -> {
            redirects.add(new Moved(new Setting(from, entry.keyPlace()), Setting.of(entry.value(), from)));
        });
        return new AddressSettings(
                settings.get("urls").map(UrlStyle::of).orElse(UrlStyle.HTML),
                settings.get("indexes").map(IndexNames::of).orElse(IndexNames.USUAL),
                Setting.optional(settings, "home"),
                settings.get("links").map(AddressSettings::saysOutput).orElse(false),
                List.copyOf(redirects));
    }

    private static boolean saysOutput(Value links) {
        return switch (links.asText("links")) {
            case "source" -> false;
            case "output" -> true;
            default -> throw links.wrong("links", "source or output");
        };
    }
}
