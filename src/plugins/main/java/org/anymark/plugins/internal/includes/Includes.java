package org.anymark.plugins.internal.includes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.IncludeExpander;
import org.anymark.site.model.Location;
import org.jspecify.annotations.Nullable;

/** Puts in what <code>{{#include file}}</code> and {@code --8<-- "file"} ask for. */
@PluginInfo(
        name = "includes",
        settingsKeys = {"directives", "snippets"})
public final class Includes implements PagePlugin, IncludeExpander {
    private @Nullable IncludeSettings settings;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(
                BuildStarted.class, event -> settings = IncludeSettings.of(event.options(), event.site()));
    }

    @Override
    public Optional<SourcedText> expandPage(String markup, Location start, Page page) {
        return expand(markup, start, page, requireNonNull(settings).appended());
    }

    @Override
    public Optional<SourcedText> expandIncluded(String markup, Location start, Page page) {
        return expand(markup, start, page, List.of());
    }

    private Optional<SourcedText> expand(String markup, Location start, Page page, List<IncludeRequest> appended) {
        boolean hasSnippets = (SnippetNotation.mayOccurIn(markup) || !appended.isEmpty())
                && page.engine().patternNames().contains("snippet");
        if (!hasSnippets
                && !DirectiveNotation.occurIn(markup, requireNonNull(settings).directives())) {
            return Optional.empty();
        }
        Expansion expansion = new Expansion(start, hasSnippets, requireNonNull(settings), page);
        return Optional.of(expansion.expand(SourcedText.of(markup, start), hasSnippets ? appended : List.of()));
    }
}
