package org.anymark.cli.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anymark.site.internal.shared.JavaRuntime;

/** A browser with no window and a profile of its own. Both are gone when it is closed, or when the builder ends. */
final class BrowserProcess implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("DevTools listening on (ws://127\\.0\\.0\\.1:\\d+/\\S+)");
    private static final int LINES_KEPT = 3;
    private static final int SECONDS_TO_END = 15;

    /** The browser puts a socket into its temporary folder, and a socket's whole path may have about 100 bytes. */
    private static final int LONGEST_TEMPORARY_FOLDER = 50;

    private static final List<String> FLAGS = List.of(
            "--headless",
            "--remote-debugging-port=0",
            "--no-first-run",
            "--no-default-browser-check",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-component-extensions-with-background-pages",
            "--disable-default-apps",
            "--disable-domain-reliability",
            "--disable-extensions",
            "--disable-sync",
            "--disable-breakpad",
            "--disable-features=Translate,OptimizationHints,MediaRouter,NetworkTimeServiceQuerying,AutofillServerCommunication",
            "--no-pings",
            "--disable-gpu",
            // A container has too little shared memory for a long book.
            "--disable-dev-shm-usage",
            // Or the system would ask the user to unlock a key ring.
            "--password-store=basic",
            "--use-mock-keychain",
            // Or Edge on Windows would start a second process and end this one.
            "--edge-skip-compat-layer-relaunch");

    /** Java would apply these options to the guard too, and say so in what counts as the browser's output. */
    private static final List<String> JAVA_OPTIONS = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private final Path folder;
    private final Process guard;
    private final CompletableFuture<URI> address = new CompletableFuture<>();

    /** @param onlyServer the one host and port that pages may reach; empty if they may reach any */
    BrowserProcess(Path program, Optional<String> onlyServer) throws IOException {
        folder = Files.createTempDirectory("anymark-pdf-");
        try {
            guard = start(program, onlyServer);
        } catch (IOException e) {
            BrowserGuard.delete(folder);
            throw e;
        }
        Thread.ofPlatform().daemon().name("anymark-browser-output").start(this::readOutput);
    }

    /** Where it takes commands. It fails with the browser's last words if that ends before it says. */
    Future<URI> address() {
        return address;
    }

    @Override
    public void close() throws IOException {
        guard.getOutputStream().close();
        guard.onExit()
                .completeOnTimeout(guard, SECONDS_TO_END, TimeUnit.SECONDS)
                .join();
    }

    static List<String> flags(Path profile, boolean isRoot, Optional<String> onlyServer) {
        List<String> flags = new ArrayList<>(FLAGS);
        flags.add("--user-data-dir=" + profile);
        // The browser refuses to run its sandbox as root, as in a container.
        if (isRoot) {
            flags.add("--no-sandbox");
        }
        if (onlyServer.isPresent()) {
            flags.add("--no-proxy-server");
            // The first rule that fits counts. The second fits numeric addresses too, and so all other ports.
            flags.add("--host-resolver-rules=MAP %1$s %1$s, MAP * ~NOTFOUND".formatted(onlyServer.get()));
            // WebRTC sends packets without asking the resolver.
            flags.add("--webrtc-ip-handling-policy=disable_non_proxied_udp");
        }
        return flags;
    }

    private Process start(Path program, Optional<String> onlyServer) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = JavaRuntime.locationOf(BrowserGuard.class).toString();
        List<String> command = new ArrayList<>(List.of(java, "-Xmx32m", "-XX:-UsePerfData", "-cp", classPath));
        command.addAll(List.of(BrowserGuard.class.getName(), folder.toString(), program.toString()));
        command.addAll(flags(folder.resolve("profile"), isRoot(), onlyServer));
        command.add("about:blank");

        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        JAVA_OPTIONS.forEach(environment::remove);
        environment.put("BREAKPAD_DUMP_LOCATION", folder.resolve("crashes").toString());
        if (folder.toString().length() <= LONGEST_TEMPORARY_FOLDER) {
            environment.put("TMPDIR", folder.toString());
        }
        return builder.start();
    }

    /** Asks who owns a new file, since the user's name may be any. */
    private boolean isRoot() throws IOException {
        return folder.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(folder, "unix:uid").equals(0);
    }

    private void readOutput() {
        Deque<String> lastLines = new ArrayDeque<>();
        try (BufferedReader output = guard.inputReader(UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                Matcher listening = LISTENING.matcher(line);
                if (listening.find()) {
                    address.complete(URI.create(listening.group(1)));
                } else if (!line.isBlank() && lastLines.stream().noneMatch(kept -> kept.contains("FATAL"))) {
                    lastLines.addLast(line.strip());
                }
                if (lastLines.size() > LINES_KEPT) {
                    lastLines.removeFirst();
                }
            }
        } catch (IOException e) {
            address.completeExceptionally(e);
        }
        String lastWords = lastLines.stream().map(line -> "\n  " + line).collect(Collectors.joining());
        address.completeExceptionally(new IOException("it ended at once" + lastWords));
    }
}
