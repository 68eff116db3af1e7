package org.anymark.plugins.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.Git;
import org.anymark.site.internal.shared.History;
import org.anymark.site.support.FileNames;

/** Gives templates {@code vars.lastUpdated}: the day of the page's last commit. It reads each repository's history once. */
@PluginInfo(name = "last-updated", onByDefault = false)
public final class LastUpdated implements PagePlugin {
    private final Map<String, String> environment;
    private final List<Map<Path, String>> days = new ArrayList<>();

    /** What one repository says of its pages. */
    private record Dates(Map<Path, String> byFile, Optional<String> warning) {}

    public LastUpdated() {
        this(System.getenv());
    }

    /** @param environment the variables that git is started with */
    public LastUpdated(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(NavigationBuilt.class, this::readHistories);
        events.registerForEvent(BeforeRenderPage.class, this::offer);
    }

    private void readHistories(NavigationBuilt event) {
        List<Path> files = event.site().pages().stream()
                .flatMap(page -> page.file().stream())
                .toList();
        // A repository's own configuration can make git run programs.
        if (files.isEmpty() || event.site().isSafe()) {
            return;
        }
        Map<Git, Map<Path, String>> repositories = event.cached(files, () -> namesByRepository(files));
        if (repositories.isEmpty()) {
            event.warn("pages get no date, because they are not in a git repository");
        }
        repositories.forEach((git, names) -> readHistory(git, names, event));
    }

    /** A submodule is a repository of its own, and a page that is a link has the history of the file it leads to. */
    private Map<Git, Map<Path, String>> namesByRepository(List<Path> files) {
        Map<Path, Optional<Git>> byFolder = new HashMap<>();
        Map<Git, Map<Path, String>> repositories = new LinkedHashMap<>();
        for (Path file : files) {
            Path real = FileNames.real(file);
            byFolder.computeIfAbsent(real.getParent(), folder -> Git.around(folder, environment))
                    .ifPresent(git -> repositories
                            .computeIfAbsent(git, _ -> new HashMap<>())
                            .put(file, FileNames.relative(git.top(), real)));
        }
        return repositories;
    }

    private void readHistory(Git git, Map<Path, String> names, NavigationBuilt event) {
        // Git adds a line to this file with each commit and checkout.
        event.dependOn(git.top().resolve(".git/logs/HEAD"));
        Dates dates = event.cached(List.of(git.top(), git.head(), names), () -> dates(git, names));
        days.add(dates.byFile());
        dates.warning().ifPresent(event::warn);
    }

    private static Dates dates(Git git, Map<Path, String> names) {
        Map<Path, String> byFile = new HashMap<>();
        try {
            History history = History.read(git, names.values());
            names.forEach(
                    (file, name) -> history.lastChangeOf(name).ifPresent(change -> byFile.put(file, change.day())));
            String shallow =
                    "this is a shallow clone, so older pages get the date of its oldest commit; fetch the whole history";
            return new Dates(byFile, history.isCutShort() ? Optional.of(shallow) : Optional.empty());
        } catch (IOException e) {
            return new Dates(Map.of(), Optional.of("pages get no date, because " + e.getMessage()));
        }
    }

    private void offer(BeforeRenderPage event) {
        for (Map<Path, String> ofRepository : days) {
            event.page().file().map(ofRepository::get).ifPresent(day -> event.setVariable("lastUpdated", day));
        }
    }
}
