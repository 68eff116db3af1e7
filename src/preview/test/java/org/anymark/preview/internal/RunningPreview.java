package org.anymark.preview.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.anymark.preview.Preview;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.Urls;

/** A preview of a test's site, what it has told the console, and a client for it. */
final class RunningPreview implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final Path folder;
    private final Preview preview;
    private final AtomicInteger builds = new AtomicInteger();
    private final AtomicInteger failures = new AtomicInteger();
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile List<Diagnostic> reported = List.of();

    RunningPreview(Path folder) throws IOException {
        this(folder, OptionalInt.of(0));
    }

    RunningPreview(Path folder, OptionalInt port) throws IOException {
        this(folder, port, _ -> {});
    }

    RunningPreview(Path folder, OptionalInt port, Consumer<String> onNote) throws IOException {
        this.folder = folder.toRealPath();
        Preview.Builder builder = Preview.of(SiteBuilder.of(folder).drafts(true))
                .onBuild(this::built)
                .onNote(onNote.andThen(notes::add));
        port.ifPresent(builder::port);
        preview = builder.start();
    }

    /** Changes reach the preview on their own time, so an assertion about them is tried until it holds. */
    static void eventually(Runnable assertion) {
        long start = System.nanoTime();
        while (true) {
            try {
                assertion.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw notYet;
                }
                LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
            }
        }
    }

    String url() {
        return preview.url();
    }

    int port() {
        return URI.create(url()).getPort();
    }

    /** The diagnostics of the last build that was carried to its end. */
    List<String> reported() {
        return reported.stream().map(found -> found.format(folder)).toList();
    }

    int failures() {
        return failures.get();
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    int builds() {
        return builds.get();
    }

    /** The body has one character for each byte. */
    HttpResponse<String> send(String method, String rawPath, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url()).resolve(rawPath))
                .timeout(PATIENCE)
                .method(method, HttpRequest.BodyPublishers.noBody());
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    HttpResponse<String> get(String outputPath) {
        return send("GET", "./" + Urls.encodePath(outputPath));
    }

    String text(String outputPath) {
        return new String(get(outputPath).body().getBytes(ISO_8859_1), UTF_8);
    }

    void awaitText(String outputPath, String expected) {
        eventually(() -> assertThat(text(outputPath)).contains(expected));
    }

    void awaitStatus(String outputPath, int expected) {
        eventually(() -> assertThat(get(outputPath).statusCode()).isEqualTo(expected));
    }

    /** Sends a request exactly as written, which an HTTP client would tidy or refuse, and returns the status. */
    int statusOf(String path, String... headerLines) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            String head = "GET " + path + " HTTP/1.1\r\n" + String.join("\r\n", headerLines) + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
            return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
        }
    }

    private void built(BuildResult result) {
        if (!result.succeeded()) {
            failures.incrementAndGet();
        }
        reported = result.diagnostics();
        builds.incrementAndGet();
    }

    @Override
    public void close() {
        preview.close();
    }
}
