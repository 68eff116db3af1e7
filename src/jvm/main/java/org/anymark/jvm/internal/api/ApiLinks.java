package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeIndexing;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;

/** Links references such as {@code [Kettle#boil(int)]} to Javadoc and Dokka pages, publishes those, and has search find them. */
@PluginInfo(name = "api", onByDefault = false, settingsKeys = "api")
public final class ApiLinks implements PagePlugin {
    private static final List<String> TRAIL = List.of("API");

    private ApiIndex index = new ApiIndex(List.of());
    private String sharedRoot = "";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::start);
        events.registerForEvent(BeforeIndexing.class, this::offerToSearch);
    }

    private void start(BuildStarted event) {
        // All are watched before any is read, so that the preview recovers when a missing one appears.
        List<ApiSource.State> states = ApiSetting.allOf(event.options(), event.site()).stream()
                .map(setting -> ApiSource.watch(setting, event))
                .toList();
        event.dependOnFact("states", states);
        event.shareFiles();
        sharedRoot = event.site().sharedRoot();

        List<ApiDeclarations> declarations = new ArrayList<>();
        for (ApiSource.State state : states) {
            ApiSource source = event.cached(state, () -> new ApiSource(state));
            source.publish(event);
            declarations.add(source.declarations());
        }
        index = event.cached(states, () -> new ApiIndex(declarations));
        event.addPattern(new ApiReferences(index));
    }

    private void offerToSearch(BeforeIndexing event) {
        for (ApiType type : index.allTypes()) {
            event.addResult(siteUrlOf(type.url()), type.name(), type.fullName(), TRAIL);
        }
        for (ApiDeclarations.TopLevel function : index.allFunctions()) {
            event.addResult(siteUrlOf(function.url()), function.name(), function.fullName(), TRAIL);
        }
    }

    /** A translation has its own search, but no copy of the API's pages. */
    private String siteUrlOf(String link) {
        return link.startsWith("/") ? sharedRoot + link.substring(1) : link;
    }
}
