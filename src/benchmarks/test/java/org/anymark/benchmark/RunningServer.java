package org.anymark.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A generator's preview server, on a site that has one more page, which is edited. */
final class RunningServer implements AutoCloseable {
    private static final String PAGE = "benchmark-edits.md";
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(5);
    private static final int POLL_MILLIS = 4;

    private final Path page;
    private final String body;
    private final URI url;
    private final Process process;
    private int edits;

    RunningServer(Generator tool, ScratchSites sites) throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        page = sites.of(tool).resolve(tool.contentFolder()).resolve(PAGE);
        body = "## A section\n\nA sentence with *stress*, `code` and [a link](#a-section).\n\n".repeat(90);
        url = URI.create("http://127.0.0.1:" + port + "/" + tool.urlOf(PAGE));
        save("Title", "start");
        process = new ProcessBuilder(tool.serve(port))
                .directory(sites.of(tool).toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        await("start", url);
    }

    /** Saves the page, and returns the milliseconds until its new text is served. */
    double edit(boolean changesTitle) throws IOException, InterruptedException {
        String word = "edit" + ++edits + "x";
        long start = System.nanoTime();
        save(changesTitle ? "Title " + edits : "Title", word);
        await(word, url);
        return (System.nanoTime() - start) / 1e6;
    }

    /** The same for another file, whose text has a {@code %s} after the word "Marker", and for the page that shows it. */
    double edit(Path file, String text, String shownAt) throws IOException, InterruptedException {
        String word = "edit" + ++edits + "x";
        long start = System.nanoTime();
        Files.writeString(file, text.formatted(word));
        await(word, url.resolve("/" + shownAt));
        return (System.nanoTime() - start) / 1e6;
    }

    /** What a full collection leaves of the heap, if the server is a JVM. */
    double liveMegabytes() throws IOException {
        String jcmd = System.getProperty("java.home") + "/bin/jcmd";
        Process histogram = new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram").start();
        String text = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6;
    }

    double residentMegabytes() throws IOException {
        Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(process.pid())).start();
        return Long.parseLong(new String(ps.getInputStream().readAllBytes(), UTF_8).strip()) / 1024.0;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private void save(String title, String word) throws IOException {
        Files.writeString(page, "---\ntitle: " + title + "\n---\n" + body + "Marker " + word + ".\n");
    }

    private void await(String word, URI address) throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (!served(address).contains("Marker " + word)) {
            if (!process.isAlive() || System.nanoTime() - start > PATIENCE_NANOS) {
                process.destroy();
                throw new IOException("the server never showed the edit at " + address);
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private static String served(URI address) {
        try (InputStream in = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException notReady) {
            return "";
        }
    }
}
