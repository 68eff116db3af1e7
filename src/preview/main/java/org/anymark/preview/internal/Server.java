package org.anymark.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** The HTTP server of a preview. */
public final class Server implements AutoCloseable {
    private static final int FIRST_PORT = 8000;
    private static final int PORTS_TRIED = 100;

    private final Watchdog watchdog;
    private final Javalin server;
    private final InetAddress address;

    private Server(Watchdog watchdog, Javalin server, InetAddress address) {
        this.watchdog = watchdog;
        this.server = server;
        this.address = address;
    }

    /** Returns once the site is served, whether or not it could be built. */
    public static Server start(Watchdog watchdog, InetAddress address, int port) throws IOException {
        // The server and the first build each take a while to get going, so they do it side by side.
        Browsers browsers = new Browsers(watchdog);
        CompletableFuture<Void> firstBuild = watchdog.start(browsers::updateAll, browsers::tellAllOfSlowPlugin);
        Javalin server = Javalin.create(
                config -> configure(config, new SiteHandler(watchdog::site), browsers, address.isLoopbackAddress()));
        firstBuild.join();
        try {
            return new Server(watchdog, server.start(address.getHostAddress(), port), address);
        } catch (JavalinException e) {
            watchdog.close();
            throw new IOException("cannot listen on port " + port + ": " + e.getMessage(), e);
        }
    }

    /** The address of the site's home page. */
    public String url() {
        String host = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host.replace("0:0:0:0:0:0:0:1", "::1") + "]" : host) + ":"
                + server.port() + watchdog.site().basePath();
    }

    @Override
    public void close() {
        server.stop();
        watchdog.close();
    }

    /** The wanted port, or else the first free one from 8000. */
    public static int freePort(InetAddress address, OptionalInt wanted) throws IOException {
        int first = wanted.orElse(FIRST_PORT);
        for (int port = first; ; port++) {
            try (ServerSocket probe = new ServerSocket()) {
                probe.bind(new InetSocketAddress(address, port));
                return port;
            } catch (IOException e) {
                if (wanted.isPresent() || port >= first + PORTS_TRIED) {
                    throw new IOException(whyNot(address, port, e), e);
                }
            }
        }
    }

    private static String whyNot(InetAddress address, int port, IOException refusal) {
        if (String.valueOf(refusal.getMessage()).contains("in use")) {
            return "port " + port + " is in use; choose another, or leave out --port to get a free one";
        }
        return "cannot listen on " + address.getHostAddress() + " port " + port + ": " + refusal.getMessage();
    }

    private static void configure(JavalinConfig config, SiteHandler handler, Browsers browsers, boolean isLocal) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.prefer405over404 = true;
        // Jetty would refuse a file named "100%" as ambiguous. We read the raw path ourselves, and only look it up.
        config.jetty.modifyHttpConfiguration(http -> http.setUriCompliance(UriCompliance.UNSAFE));
        config.jetty.modifyServletContextHandler(
                context -> context.getServletHandler().setDecodeAmbiguousURIs(true));
        config.jetty.modifyServer(server -> server.setErrorHandler(new UnreadablePaths()));
        if (isLocal) {
            config.routes.before(LocalOnly::checkHost);
            config.routes.wsBeforeUpgrade(LocalOnly::checkSocket);
        }
        config.routes.ws(Browsers.SOCKET, browsers::configure);
        config.routes.get("*", handler::handle);
        config.routes.head("*", handler::handle);
    }

    /** Jetty rejects a path that climbs above the root before we see it. To a reader, that is a page that is not there. */
    private static final class UnreadablePaths extends ErrorHandler {
        @Override
        public boolean handle(Request request, Response response, Callback callback) throws Exception {
            if (response.getStatus() != HttpStatus.BAD_REQUEST_400
                    || !request.getHttpURI().getPath().startsWith("/bad")) {
                return super.handle(request, response, callback);
            }
            response.setStatus(HttpStatus.NOT_FOUND_404);
            response.getHeaders().put("Content-Type", "text/plain");
            response.write(true, UTF_8.encode("Not found\n"), callback);
            return true;
        }
    }
}
