package org.anymark.plugins.internal.deadlinks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Sends single requests, and reads no body. It uses {@link HttpURLConnection}, since the newer client passes over the JVM's
 * SOCKS settings.
 */
final class Requests implements AutoCloseable {
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> BUSY = Set.of(429, 503);

    private final Duration timeLimit;
    private final ScheduledThreadPoolExecutor watchdog = new ScheduledThreadPoolExecutor(1);

    Requests(Duration timeLimit) {
        this.timeLimit = timeLimit;
        watchdog.setRemoveOnCancelPolicy(true);
    }

    Response send(String method, URI address, String cookies) {
        AtomicBoolean isLate = new AtomicBoolean();
        try {
            HttpURLConnection connection = open(method, address, cookies);
            connection.connect();
            // The read time-out starts anew with each byte, so a server that drips would never meet it.
            Future<?> alarm = watchdog.schedule(
                    () -> {
                        isLate.set(true);
                        connection.disconnect();
                    },
                    timeLimit.toMillis(),
                    TimeUnit.MILLISECONDS);
            try {
                Response answer = read(connection);
                // Headers that the alarm cut short look like whole ones.
                return isLate.get() ? failed(new SocketTimeoutException(), address) : answer;
            } finally {
                alarm.cancel(false);
                connection.disconnect();
            }
        } catch (IOException e) {
            return failed(isLate.get() ? new SocketTimeoutException() : e, address);
        } catch (RuntimeException e) {
            // The JDK throws these for an address that it dislikes, and when it is disconnected at a bad moment.
            return failed(isLate.get() ? new SocketTimeoutException() : new IOException(e.getMessage(), e), address);
        }
    }

    @Override
    public void close() {
        watchdog.shutdownNow();
    }

    private HttpURLConnection open(String method, URI address, String cookies) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setRequestMethod(method);
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setConnectTimeout((int) timeLimit.toMillis());
        connection.setReadTimeout((int) timeLimit.toMillis());
        connection.setRequestProperty("User-Agent", "Mozilla/5.0 (compatible; anymark-site link check)");
        connection.setRequestProperty("Accept", "text/html, */*;q=0.8");
        connection.setRequestProperty("Connection", "close");
        if (!cookies.isEmpty()) {
            connection.setRequestProperty("Cookie", cookies);
        }
        return connection;
    }

    private static Response read(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        Optional<String> location = Optional.ofNullable(connection.getHeaderField("Location"))
                .filter(header -> REDIRECTS.contains(status))
                // Headers are read as Latin-1, and servers send UTF-8.
                .map(header -> new String(header.getBytes(StandardCharsets.ISO_8859_1), UTF_8));
        Optional<Duration> retryAfter = Optional.ofNullable(connection.getHeaderField("Retry-After"))
                .filter(header -> BUSY.contains(status))
                .flatMap(header -> delayOf(header.strip(), Instant.now()));
        List<String> cookies = new ArrayList<>();
        connection.getHeaderFields().forEach((name, values) -> {
            if ("Set-Cookie".equalsIgnoreCase(name)) {
                cookies.addAll(values);
            }
        });
        return new Response(LinkStatus.ofStatus(status), status, false, location, retryAfter, cookies);
    }

    /** The header gives seconds or a date. */
    static Optional<Duration> delayOf(String header, Instant now) {
        if (header.matches("\\d+")) {
            return Optional.of(Duration.ofSeconds(header.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(header)));
        }
        try {
            Duration delay = Duration.between(
                    now,
                    ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant());
            return Optional.of(delay.isNegative() ? Duration.ZERO : delay);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Response failed(IOException failure, URI address) {
        return Response.none(
                LinkStatus.ofFailure(failure, isProxied(address)), failure instanceof SocketTimeoutException);
    }

    private static boolean isProxied(URI address) {
        ProxySelector proxies = ProxySelector.getDefault();
        try {
            return proxies != null
                    && proxies.select(address).stream().anyMatch(proxy -> proxy.type() != Proxy.Type.DIRECT);
        } catch (IllegalArgumentException hasNoHost) {
            return false;
        }
    }
}
