package org.anymark.site.internal.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.internal.disk.FileNames;

/** Gives templates {@code vars.lastUpdated}: the day of the page's last commit, from one git call for the whole site. */
final class LastUpdated extends ParallelPlugin {
    private static final String COMMIT_MARK = "\u0001";

    private final Map<Path, String> dates = new HashMap<>();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(NavigationBuilt.class, this::readHistory);
        events.registerForEvent(
                BeforeRenderPage.class,
                event -> event.page().file().map(dates::get).ifPresent(date -> event.setVariable("lastUpdated", date)));
    }

    private void readHistory(NavigationBuilt event) {
        Optional<Path> folder = event.site().pages().stream()
                .flatMap(page -> page.file().stream())
                .map(Path::getParent)
                .reduce(LastUpdated::commonFolder);
        // A repository's own configuration can make git run programs.
        if (folder.isEmpty() || event.site().isSafe()) {
            return;
        }
        try {
            Process git = new ProcessBuilder(
                            "git",
                            "-c",
                            "log.showSignature=false",
                            "log",
                            "-z",
                            "--name-only",
                            "--no-renames",
                            "--relative",
                            "--format=%x01%cs %D",
                            "--",
                            ".")
                    .directory(folder.get().toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String log;
            try (InputStream in = git.getInputStream()) {
                log = new String(in.readAllBytes(), UTF_8);
            }
            if (git.waitFor() != 0) {
                event.warn("pages get no date, because they are not in a git repository with commits");
            } else if (readLog(log, folder.get())) {
                event.warn(
                        "this is a shallow clone, so older pages get the date of its oldest commit; fetch the whole history");
            }
        } catch (IOException e) {
            event.warn("pages get no date, because git could not be run: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether the history is cut short. The newest commit comes first. */
    private boolean readLog(String log, Path folder) {
        boolean shallow = false;
        String date = "";
        for (String entry : log.split("\0\n?", -1)) {
            if (entry.startsWith(COMMIT_MARK)) {
                date = entry.substring(1, entry.indexOf(' '));
                shallow |= entry.matches("\\S+ grafted\\b.*");
            } else if (!entry.isEmpty()) {
                dates.putIfAbsent(FileNames.resolve(folder, entry), date);
            }
        }
        return shallow;
    }

    private static Path commonFolder(Path a, Path b) {
        return b.startsWith(a) ? a : commonFolder(requireNonNull(a.getParent()), b);
    }
}
