package org.anymark.jvm.internal.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeIndexing;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.support.Urls;

/** Links references such as {@code [Kettle#boil(int)]} to Javadoc and Dokka pages, publishes those, and has search find them. */
@PluginInfo(name = "api", onByDefault = false, settingsKeys = "api")
public final class ApiLinks implements PagePlugin {
    private static final List<String> TRAIL = List.of("API");

    private final List<ApiSetting> settings = new ArrayList<>();
    private final List<ApiDeclarations> declarations = new ArrayList<>();
    private final List<ApiDeclarations> copied = new ArrayList<>();
    private ApiIndex index = new ApiIndex(List.of());
    private boolean hasReference;
    private String sharedRoot = "";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(
                BuildStarted.class,
                event -> start(event, ProjectCode.askFor(events).classPath()));
        events.registerForEvent(BeforeIndexing.class, this::offerToSearch);
        events.registerForEvent(ProjectCode.class, code -> {
            code.setApis(List.copyOf(declarations));
            code.setIndex(index);
            code.setApiFolders(settings.stream().map(ApiSetting::at).toList());
        });
    }

    private void start(BuildStarted event, List<Path> classPath) {
        // The reference resolves the names of these entries together with its own.
        hasReference = event.listedPlugins().getOrDefault("reference", false);
        settings.addAll(ApiSetting.allOf(event.options(), event.site()));
        // A build tool offers the project's Javadoc unasked, and the reference takes its place.
        settings.removeIf(setting -> hasReference && setting.isFromBuildTool() && setting.isCopied());
        // All are watched before any is read, so that the preview recovers when a missing one appears.
        List<ApiSource.State> states = settings.stream()
                .map(setting -> ApiSource.watch(setting, event))
                .toList();
        event.dependOnFact("states", states);
        event.shareFiles();
        sharedRoot = event.site().sharedRoot();

        for (ApiSource.State state : states) {
            ApiSource source = event.cached(state, () -> new ApiSource(state));
            source.publish(event);
            declarations.add(source.declarations());
            if (!Urls.isExternal(state.setting().at())) {
                copied.add(source.declarations());
            }
        }
        index = event.cached(states, () -> new ApiIndex(declarations));
        if (!hasReference) {
            List<Path> compiled = copied.isEmpty() ? List.of() : classPath;
            compiled.forEach(event::dependOn);
            event.addPattern(new ApiReferences(index, new CompiledClasses(compiled)));
        }
    }

    /** Beside the reference, an API that is elsewhere on the web is somebody else's. Members are offered only of copied pages. */
    private void offerToSearch(BeforeIndexing event) {
        ApiIndex own = hasReference ? new ApiIndex(copied) : index;
        for (ApiType type : own.allTypes()) {
            event.addResult(siteUrlOf(type.url()), type.name(), type.fullName(), TRAIL);
            Set<String> offered = new HashSet<>();
            for (ApiMember member : Urls.isExternal(type.url()) ? List.<ApiMember>of() : type.declared()) {
                if (offered.add(member.url())) {
                    event.addResult(
                            siteUrlOf(member.url()), type.name() + "." + member.spelling(), type.fullName(), TRAIL);
                }
            }
        }
        for (ApiDeclarations.TopLevel function : own.allFunctions()) {
            event.addResult(siteUrlOf(function.url()), function.name(), function.fullName(), TRAIL);
        }
    }

    /** A translation has its own search, but no copy of the API's pages. */
    private String siteUrlOf(String link) {
        return link.startsWith("/") ? sharedRoot + link.substring(1) : link;
    }
}
