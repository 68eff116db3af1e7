package org.anymark.cli.internal.pdf;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.OutputFile;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Serves a build from memory to the browser, on loopback. So nothing is written, and a confined browser can read it. */
final class SiteServer implements AutoCloseable {
    /** A browser tells images and fonts by their first bytes, but not these. */
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html",
            "htm", "text/html",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "wasm", "application/wasm");

    private final SiteSnapshot site;
    private final HttpServer server;

    SiteServer(SiteSnapshot site) throws IOException {
        this.site = site;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String hostAndPort() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    String addressOf(String path) {
        return "http://" + hostAndPort() + site.basePath() + Urls.encodePath(path);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = pathOf(exchange.getRequestURI().getPath());
            Optional<OutputFile> file = site.file(path);
            if (file.isEmpty()) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, -1);
                return;
            }
            Optional.ofNullable(TYPES.get(SitePaths.extension(path)))
                    .ifPresent(type -> exchange.getResponseHeaders().set("Content-Type", type));
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, file.get().size());
            try (InputStream content = file.get().open()) {
                content.transferTo(exchange.getResponseBody());
            }
        }
    }

    /** The path in the output, or an empty string for an address outside the site. */
    private String pathOf(String requested) {
        String base = Urls.decode(site.basePath());
        if (!requested.startsWith(base)) {
            return "";
        }
        String path = requested.substring(base.length());
        return requested.endsWith("/") ? path + "index.html" : path;
    }
}
