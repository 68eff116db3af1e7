package org.anymark.preview.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteSession;
import org.anymark.site.model.Diagnostic;

/**
 * Keeps the preview alive when a plugin does not return. It names the plugin, and waits, since the plugin may only be
 * slow. Once the writer has changed something, it gives up the {@link LiveSite} with all its locks, and starts another.
 */
public final class Watchdog implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(4);
    private static final Duration INTERVAL = Duration.ofMillis(250);

    private final Supplier<SiteSession> sessions;
    private final Consumer<BuildResult> onBuild;
    private final Consumer<String> onNote;
    private final CompletableFuture<Void> firstBuild = new CompletableFuture<>();
    private final Thread thread = Background.thread("watchdog", this::keepWatch);
    private volatile Runnable onSiteChange = () -> {};
    private volatile Runnable onSlowPlugin = () -> {};
    private volatile Optional<Diagnostic> slowPlugin = Optional.empty();
    private volatile LiveSite site;
    private boolean isClosed;

    public Watchdog(Supplier<SiteSession> sessions, Consumer<BuildResult> onBuild, Consumer<String> onNote) {
        this.sessions = sessions;
        this.onBuild = onBuild;
        this.onNote = onNote;
        this.site = new LiveSite(sessions.get(), onBuild, onNote);
    }

    /**
     * @param onSiteChange run whenever what browsers show may be out of date
     * @param onSlowPlugin run when {@link #slowPlugin()} has changed; it must not wait for the site
     * @return completed once there is a build to serve
     */
    CompletableFuture<Void> start(Runnable onSiteChange, Runnable onSlowPlugin) {
        this.onSiteChange = onSiteChange;
        this.onSlowPlugin = onSlowPlugin;
        site.start(onSiteChange, firstBuild);
        thread.start();
        return firstBuild;
    }

    LiveSite site() {
        return site;
    }

    Optional<Diagnostic> slowPlugin() {
        return slowPlugin;
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        thread.interrupt();
        if (site.slowPlugin(Duration.ZERO).isPresent()) {
            site.abandon();
        } else {
            site.close();
        }
    }

    private void keepWatch() {
        try {
            while (true) {
                Thread.sleep(INTERVAL);
                look();
            }
        } catch (InterruptedException ignored) {
            // That is how it is closed.
        }
    }

    private synchronized void look() {
        if (isClosed) {
            return;
        }
        Optional<Diagnostic> found = site.slowPlugin(PATIENCE);
        if (found.isPresent() && site.isHeldUpByAnOutdatedCall()) {
            site.abandon();
            LiveSite fresh = new LiveSite(sessions.get(), onBuild, onNote);
            site = fresh;
            fresh.start(onSiteChange, firstBuild);
            found = Optional.empty();
        }
        // The line that is running changes all the time, and is no news.
        if (found.isPresent() != slowPlugin.isPresent()) {
            slowPlugin = found;
            site.watchUnfinishedBuild();
            found.ifPresent(this::note);
            onSlowPlugin.run();
        }
    }

    private void note(Diagnostic slow) {
        onNote.accept(site.nameOf(slow.file()) + ":" + slow.line() + ": " + slow.message()
                + "; the preview waits for it, and starts afresh when you change the plugin");
    }
}
