package org.anymark.core.internal.pipeline.parse;

import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.engine.LimitException;
import org.anymark.engine.Rendering;
import org.anymark.engine.Warning;
import org.anymark.site.internal.shared.PlaceholderFiller;

/** Parses markup that stands in the settings. It belongs to no page, so the events of pages do not fire for it. */
public final class SettingMarkup {
    private SettingMarkup() {}

    /** Reports the mistakes in the markup at its setting. */
    public static Content parse(Setting markup, Dialects dialects, PluginHost host) {
        String text = host.pluginThatIs(PlaceholderFiller.class)
                .map(filler -> filler.fillIn(markup.text(), markup.place(), host.problems()::add))
                .orElse(markup.text());
        Rendering rendering;
        try {
            rendering = dialects.engineFor(Optional.empty()).render(text);
        } catch (LimitException e) {
            throw markup.place().failure("limit", e.problem());
        }
        Content rendered = ContentScanner.scan(rendering.html(), Locators.of(rendering), rendering.warnings());
        for (Warning warning : rendered.warnings()) {
            host.problems().add(markup.place().warning(warning.code(), warning.message()));
        }
        return host.settings()
                .policy()
                .cleanedContent(rendered::html)
                .map(cleaned -> ContentScanner.scan(cleaned, Locators.sameAsIn(rendered), List.of()))
                .orElse(rendered);
    }
}
