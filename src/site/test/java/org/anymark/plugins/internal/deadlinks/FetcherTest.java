package org.anymark.plugins.internal.deadlinks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.anymark.plugins.internal.deadlinks.LoopbackServer.answer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymark.plugins.internal.deadlinks.LinkStatus.Kind;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FetcherTest {
    private static final Timeouts HASTY = new Timeouts(Duration.ofMillis(150), Duration.ZERO);

    private LoopbackServer server;

    @BeforeEach
    void start() throws IOException {
        server = new LoopbackServer();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static List<LinkStatus> fetch(Timeouts patience, List<String> links) throws InterruptedException {
        List<URI> addresses =
                links.stream().map(link -> WebAddress.of(link).orElseThrow()).toList();
        Map<URI, LinkStatus> verdicts =
                new Fetcher(patience, new UncheckedAddresses(List.of())).fetchAll(addresses, () -> {});
        return addresses.stream().map(verdicts::get).toList();
    }

    private static LinkStatus fetch(String link) throws InterruptedException {
        return fetch(Timeouts.USUAL, List.of(link)).get(0);
    }

    private List<String> many(int count, String path) {
        return IntStream.range(0, count)
                .mapToObj(i -> server.url(path + "?" + i))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "200,ALIVE",
        "204,ALIVE",
        "404,DEAD",
        "410,DEAD",
        "401,UNDECIDED",
        "403,UNDECIDED",
        "429,UNDECIDED",
        "500,UNDECIDED",
        "302,UNDECIDED"
    })
    void onlyWhatIsSurelyGoneIsDead(int status, Kind kind) throws Exception {
        assertThat(fetch(server.on("/a", status)).kind()).isEqualTo(kind);
    }

    @Test
    void getIsSentOnlyIfHeadFails() throws Exception {
        assertThat(fetch(server.on("/plain", 200))).isEqualTo(LinkStatus.ALIVE);
        assertThat(fetch(server.on(
                        "/fussy",
                        exchange -> answer(exchange, exchange.getRequestMethod().equals("HEAD") ? 405 : 200))))
                .isEqualTo(LinkStatus.ALIVE);
        assertThat(server.requests()).containsExactly("HEAD /plain", "HEAD /fussy", "GET /fussy");
    }

    @Test
    void anEndlessBodyIsNotRead() throws Exception {
        AtomicLong sent = new AtomicLong();
        CountDownLatch hungUp = new CountDownLatch(1);
        String link = server.on("/endless", exchange -> {
            if (exchange.getRequestMethod().equals("HEAD")) {
                answer(exchange, 405);
                return;
            }
            exchange.sendResponseHeaders(200, 0);
            try {
                while (sent.addAndGet(4096) < 1L << 32) {
                    exchange.getResponseBody().write(new byte[4096]);
                }
            } finally {
                hungUp.countDown();
            }
        });
        assertThat(fetch(link)).isEqualTo(LinkStatus.ALIVE);
        hungUp.await();
        assertThat(sent.get()).isLessThan(64L << 20);
    }

    @Test
    void redirectsAreFollowedAndTheirTargetIsFetchedOnce() throws Exception {
        List<String> links = List.of(
                server.on("/x/a", 301, "Location", "../new page"),
                server.on("/b", 308, "Location", server.url("/new%20page#top")),
                server.on("/new page", 200));
        assertThat(fetch(Timeouts.USUAL, links)).containsOnly(LinkStatus.ALIVE);
        assertThat(server.requests()).containsExactlyInAnyOrder("HEAD /x/a", "HEAD /b", "HEAD /new%20page");
        assertThat(fetch(server.on("/c", 302, "Location", "/gone")))
                .isEqualTo(LinkStatus.dead("it redirects to " + server.url("/gone") + ", and the server answers 404"));
    }

    @Test
    void redirectsEndAndStayOnTheWeb() throws Exception {
        AtomicInteger hops = new AtomicInteger();
        assertThat(fetch(server.on("/on", exchange -> answer(exchange, 302, "Location", "?" + hops.incrementAndGet()))))
                .isEqualTo(LinkStatus.dead("it redirects more than 10 times"));
        assertThat(hops).as("once with HEAD and once with GET").hasValue(22);
        assertThat(fetch(server.on("/circle", 302, "Location", "/circle")).kind())
                .isEqualTo(Kind.DEAD);
        assertThat(fetch(server.on("/app", 302, "Location", "kettle:open")).reason())
                .contains("no web address");
    }

    @Test
    void aCookieGoesBackOnlyToItsServer() throws Exception {
        try (LoopbackServer other = new LoopbackServer()) {
            String end = other.on(
                    "/end",
                    exchange -> answer(exchange, exchange.getRequestHeaders().containsKey("Cookie") ? 404 : 200));
            String link = server.on("/wall", exchange -> {
                boolean hasCookie = "seen=1".equals(exchange.getRequestHeaders().getFirst("Cookie"));
                answer(exchange, 302, "Set-Cookie", "seen=1; Path=/", "Location", hasCookie ? end : "/wall");
            });
            assertThat(fetch(link)).isEqualTo(LinkStatus.ALIVE);
        }
    }

    @Test
    void aHostGetsAFewRequestsAtATimeAlsoThroughRedirects() throws Exception {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CountDownLatch full = new CountDownLatch(Host.MOST_AT_ONCE);
        server.on("/slow", exchange -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            full.countDown();
            while (full.getCount() > 0) {
                LockSupport.parkNanos(1_000_000);
            }
            LockSupport.parkNanos(20_000_000);
            running.decrementAndGet();
            answer(exchange, 200);
        });
        try (LoopbackServer other = new LoopbackServer()) {
            List<String> links = new ArrayList<>(many(8, "/slow"));
            for (int i = 0; i < 8; i++) {
                links.add(other.on("/" + i, 302, "Location", server.url("/slow?via" + i)));
            }
            assertThat(fetch(Timeouts.USUAL, links)).containsOnly(LinkStatus.ALIVE);
        }
        assertThat(most).hasValue(Host.MOST_AT_ONCE);
    }

    @Test
    void retryAfterIsHonoured() throws Exception {
        AtomicLong askedAt = new AtomicLong();
        String link = server.on("/busy", exchange -> {
            askedAt.compareAndSet(0, System.nanoTime());
            boolean hasWaited = System.nanoTime() - askedAt.get() >= 1_000_000_000L;
            answer(exchange, hasWaited ? 200 : 429, "Retry-After", "1");
        });
        assertThat(fetch(link)).isEqualTo(LinkStatus.ALIVE);
        assertThat(server.requests()).containsExactly("HEAD /busy", "HEAD /busy");
        assertThat(Requests.delayOf("Thu, 01 Jan 1970 00:00:30 GMT", Instant.EPOCH))
                .contains(Duration.ofSeconds(30));
        assertThat(Requests.delayOf("soon", Instant.EPOCH)).isEmpty();
    }

    @Test
    void aHostThatAsksForTooMuchIsLeftAlone() throws Exception {
        server.on("/busy", 503, "Retry-After", "99999999999999");
        assertThat(fetch(Timeouts.USUAL, many(20, "/busy")))
                .allMatch(verdict -> verdict.reason().contains("too long a pause"));
        assertThat(server.requests()).hasSizeLessThanOrEqualTo(Host.MOST_AT_ONCE);
        assertThat(fetch(server.on("/again", 429, "Retry-After", "0")).kind()).isEqualTo(Kind.UNDECIDED);
        assertThat(server.requests()).filteredOn("HEAD /again"::equals).hasSize(3);
    }

    @Test
    void aSilentHostTimesOutAndIsThenGivenUp() throws Exception {
        server.on(
                "/silent",
                exchange -> LockSupport.parkNanos(Duration.ofMinutes(1).toNanos()));
        assertThat(fetch(HASTY, many(40, "/silent")))
                .containsOnly(
                        LinkStatus.undecided("the server did not answer in time"),
                        LinkStatus.undecided("the server has stopped answering"));
        assertThat(server.requests()).hasSizeLessThan(40);
    }

    @Test
    void headersThatDripTimeOutToo() throws Exception {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            new Thread(() -> drip(socket)).start();
            assertThat(fetch(HASTY, List.of("http://127.0.0.1:" + socket.getLocalPort())))
                    .containsExactly(LinkStatus.undecided("the server did not answer in time"));
        }
    }

    private static void drip(ServerSocket socket) {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                client.getOutputStream().write("HTTP/1.1 200 OK\r\nSlow: ".getBytes(UTF_8));
                while (!socket.isClosed()) {
                    client.getOutputStream().write('x');
                    LockSupport.parkNanos(10_000_000);
                }
            } catch (IOException hungUp) {
                // The next request is served in the same way.
            }
        }
    }

    @Test
    void theJvmsProxyIsUsed() throws Exception {
        Properties before = (Properties) System.getProperties().clone();
        try (LoopbackServer proxy = new LoopbackServer()) {
            proxy.on("/a", 200);
            System.setProperty("http.proxyHost", "127.0.0.1");
            System.setProperty("http.proxyPort", "" + proxy.port());
            System.setProperty("http.nonProxyHosts", "");
            assertThat(fetch(server.url("/a"))).isEqualTo(LinkStatus.ALIVE);
            assertThat(proxy.requests()).containsExactly("HEAD " + server.url("/a"));
            assertThat(server.requests()).isEmpty();
        } finally {
            System.setProperties(before);
        }
    }

    @Test
    void aMissingServerIsDeadUnlessTheFaultMayBeHere() {
        IOException refused = new ConnectException("Connection refused");
        assertThat(LinkStatus.ofFailure(refused, false).kind()).isEqualTo(Kind.DEAD);
        assertThat(LinkStatus.ofFailure(refused, true).kind()).isEqualTo(Kind.UNDECIDED);
        LinkStatus unknown = LinkStatus.ofFailure(new UnknownHostException(), false);
        Map<URI, LinkStatus> verdicts = new HashMap<>();
        Stream.of("a", "b", "c").forEach(name -> verdicts.put(URI.create("http://" + name + ".invalid/"), unknown));
        assertThat(DeadLinks.doubtedIfOffline(verdicts).values()).allMatch(verdict -> verdict.kind() == Kind.UNDECIDED);
        verdicts.put(URI.create(server.url("/")), LinkStatus.ALIVE);
        assertThat(DeadLinks.doubtedIfOffline(verdicts)).isEqualTo(verdicts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop", "/error"})
    void aLinkIsAliveIfOnlyItsHeadIsMisled(String target) throws Exception {
        String shop = server.on(
                "/shop",
                exchange ->
                        answer(exchange, exchange.getRequestMethod().equals("HEAD") ? 302 : 200, "Location", target));
        assertThat(fetch(shop)).isEqualTo(LinkStatus.ALIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "../../../new, /new",
        "%2e%2E/new?a=../b, /new?a=../b",
        "./a/.., /docs/",
        "/web/./https://example.org//a, /web/https://example.org//a"
    })
    void dotsInARedirectAreReadAsABrowserReadsThem(String location, String path) {
        assertThat(WebAddress.follow(URI.create("https://example.org/docs/old"), location))
                .contains(URI.create("https://example.org" + path));
    }
}
