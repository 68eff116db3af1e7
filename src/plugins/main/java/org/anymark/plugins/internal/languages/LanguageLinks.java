package org.anymark.plugins.internal.languages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.HeaderMenu;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Page;
import org.anymark.site.model.PageLanguage;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/** Gives templates the page's other languages, and keeps the reader's anchor on the way to one. */
@PluginInfo(name = "languages")
public final class LanguageLinks implements PagePlugin {
    private final HeaderMenu menu = new HeaderMenu();
    private final Lazy<String> script = new Lazy<>(() -> Resources.text(LanguageLinks.class, "languages.js"));
    private Optional<OutdatedPages> outdated = Optional.empty();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readOptions);
        events.registerForEvent(BeforeRenderPage.class, this::offer);
        events.registerForEvent(BeforePublishPage.class, LanguageLinks::addHeaderIds);
    }

    private void readOptions(BuildStarted event) {
        event.options().allowOnly(OutdatedPages.OPTION);
        outdated = OutdatedPages.ifWanted(event);
    }

    private void offer(BeforeRenderPage event) {
        Page page = event.page();
        List<PageLanguage> languages = page.languages();
        if (languages.isEmpty()) {
            return;
        }
        menu.addTo(event);
        event.addScript("anymark/languages.js", script.get());
        List<Map<String, Object>> links = new ArrayList<>();
        for (PageLanguage language : languages) {
            links.add(describe(language, event));
            boolean isCurrent = language.language().equals(event.site().language());
            if (isCurrent && !language.isWritten() && page.file().isPresent()) {
                event.setVariable("untranslated", describe(languages.get(0), event));
            }
        }
        event.setVariable("languages", links);
        if (outdated.isPresent() && outdated.get().includes(event)) {
            event.setVariable("outdated", describe(languages.get(0), event));
        }
    }

    private static void addHeaderIds(BeforePublishPage event) {
        StringJoiner pairs = new StringJoiner(",", "[", "]").setEmptyValue("");
        event.page().translatedHeaderIds().forEach((original, own) -> {
            if (!original.equals(own)) {
                pairs.add("[" + Escaping.scriptString(original) + "," + Escaping.scriptString(own) + "]");
            }
        });
        if (pairs.length() > 0) {
            event.addToHead("<script type=\"application/json\" id=\"anymark:header-ids\">" + pairs + "</script>\n");
        }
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
