package org.anymark.plugins.internal.languages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.HeaderMenu;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Page;
import org.anymark.site.model.PageLanguage;

/** Gives templates the page's other languages. */
@PluginInfo(name = "languages")
public final class LanguageLinks implements PagePlugin {
    private final HeaderMenu menu = new HeaderMenu();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(BeforeRenderPage.class, this::offer);
    }

    private void offer(BeforeRenderPage event) {
        Page page = event.page();
        List<PageLanguage> languages = page.languages();
        if (languages.isEmpty()) {
            return;
        }
        menu.addTo(event);
        List<Map<String, Object>> links = new ArrayList<>();
        for (PageLanguage language : languages) {
            links.add(describe(language, event));
            boolean isCurrent = language.language().equals(event.site().language());
            if (isCurrent && !language.isWritten() && page.file().isPresent()) {
                event.setVariable("untranslated", describe(languages.get(0), event));
            }
        }
        event.setVariable("languages", links);
    }

    private static Map<String, Object> describe(PageLanguage language, BeforeRenderPage event) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("tag", language.language());
        fields.put("name", language.name());
        fields.put("direction", language.isRightToLeft() ? "rtl" : "ltr");
        fields.put("url", event.page().relativeUrl(language.url()));
        fields.put("canonical", language.canonical().orElse(""));
        fields.put("isCurrent", language.language().equals(event.site().language()));
        fields.put("isWritten", language.isWritten());
        return fields;
    }
}
