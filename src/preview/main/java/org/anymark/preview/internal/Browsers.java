package org.anymark.preview.internal;

import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.websocket.api.Callback;

/** Keeps each open tab told of the site's {@link Status}. The tab decides what to do. */
final class Browsers {
    static final String SOCKET = "/__anymark/socket";

    private static final int PING_SECONDS = 15;

    private final Watchdog watchdog;
    private final Map<WsContext, String> paths = new ConcurrentHashMap<>();
    private final MovedPages moves = new MovedPages();

    Browsers(Watchdog watchdog) {
        this.watchdog = watchdog;
    }

    void configure(WsConfig socket) {
        socket.onConnect(tab -> tab.enableAutomaticPings(PING_SECONDS, TimeUnit.SECONDS));
        socket.onMessage(tab -> {
            paths.put(tab, tab.message());
            tellOfSlowPlugin(tab);
            update(tab, tab.message(), true);
        });
        socket.onClose(this::forget);
        socket.onError(this::forget);
    }

    void updateAll() {
        paths.forEach((tab, urlPath) -> update(tab, urlPath, false));
    }

    void tellAllOfSlowPlugin() {
        paths.keySet().forEach(this::tellOfSlowPlugin);
    }

    private void forget(WsContext tab) {
        paths.remove(tab);
        tab.disableAutomaticPings();
    }

    private synchronized void tellOfSlowPlugin(WsContext tab) {
        send(tab, new Status(watchdog.site()).ofSlowPlugin(watchdog.slowPlugin()));
    }

    /** One at a time for each site, so that an older status never overtakes a newer one. */
    private void update(WsContext tab, String urlPath, boolean hasJustLoaded) {
        LiveSite site = watchdog.site();
        synchronized (site.statusLock) {
            String status = new Status(site).ofPage(urlPath, moves.follow(urlPath, hasJustLoaded, site));
            if (site.equals(watchdog.site())) {
                send(tab, status);
            }
        }
    }

    /** A tab that does not read blocks nobody. */
    private static void send(WsContext tab, String json) {
        tab.session.sendText(json, Callback.NOOP);
    }
}
