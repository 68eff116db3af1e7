package org.anymark.plugins.internal.deadlinks;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Fetches addresses side by side, and follows their redirects. It serves one check. */
final class Fetcher {
    private static final int THREADS = 24;
    private static final int MOST_REDIRECTS = 10;

    /** An address, and whether HEAD may be tried before GET. */
    private record Question(URI address, boolean triesHead) {}

    private final Timeouts patience;
    private final UncheckedAddresses unchecked;
    private final Map<String, Host> hosts = new ConcurrentHashMap<>();
    private final Map<Question, FutureTask<Response>> answers = new ConcurrentHashMap<>();

    Fetcher(Timeouts patience, UncheckedAddresses unchecked) {
        this.patience = patience;
        this.unchecked = unchecked;
    }

    /** @param onEach runs on some thread whenever an address is done */
    Map<URI, LinkStatus> fetchAll(Collection<URI> addresses, Runnable onEach) throws InterruptedException {
        Map<String, Queue<URI>> byHost = new LinkedHashMap<>();
        for (URI address : addresses) {
            byHost.computeIfAbsent(address.getRawAuthority(), host -> new ConcurrentLinkedQueue<>())
                    .add(address);
        }
        Map<URI, LinkStatus> verdicts = new ConcurrentHashMap<>();
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try (Requests requests = new Requests(patience.answer())) {
            // A host gets only as many threads as it may have requests, so that a slow one holds up no other.
            List<Callable<Boolean>> lanes = new ArrayList<>();
            for (int lane = 0; lane < Host.MOST_AT_ONCE; lane++) {
                for (Queue<URI> waiting : byHost.values()) {
                    lanes.add(() -> {
                        for (URI address = waiting.poll(); address != null; address = waiting.poll()) {
                            verdicts.put(address, judge(address, requests));
                            onEach.run();
                        }
                        return true;
                    });
                }
            }
            for (Future<Boolean> lane : threads.invokeAll(lanes)) {
                resultOf(lane);
            }
        } finally {
            threads.shutdownNow();
        }
        return verdicts;
    }

    /** Some servers redirect only a HEAD, in a circle or to an error page, so bad news after a redirect is not final. */
    private LinkStatus judge(URI address, Requests requests) throws InterruptedException {
        LinkStatus verdict = follow(address, true, requests);
        if (verdict.kind() == LinkStatus.Kind.ALIVE) {
            return verdict;
        }
        boolean wasRedirected =
                answerOf(new Question(address, true), "", requests).location().isPresent();
        return wasRedirected ? follow(address, false, requests) : verdict;
    }

    private LinkStatus follow(URI start, boolean triesHead, Requests requests) throws InterruptedException {
        Cookies cookies = new Cookies();
        URI address = start;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            Response answer = answerOf(new Question(address, triesHead), cookies.headerFor(address), requests);
            if (answer.location().isEmpty()) {
                LinkStatus verdict = answer.verdict();
                if (hop == 0 || verdict.kind() == LinkStatus.Kind.ALIVE) {
                    return verdict;
                }
                return new LinkStatus(verdict.kind(), "it redirects to " + address + ", and " + verdict.reason());
            }
            cookies.take(address, answer.cookies());
            Optional<URI> next = WebAddress.follow(address, answer.location().get());
            if (next.isEmpty()) {
                return LinkStatus.undecided(
                        "it redirects to '" + answer.location().get() + "', which is no web address");
            }
            if (unchecked.contains(next.get().toString())) {
                return LinkStatus.ALIVE;
            }
            address = next.get();
        }
        return LinkStatus.dead("it redirects more than " + MOST_REDIRECTS + " times");
    }

    /** An address is asked for once, however many redirects lead to it, unless cookies may change the answer. */
    private Response answerOf(Question question, String cookies, Requests requests) throws InterruptedException {
        if (!cookies.isEmpty()) {
            return ask(question, cookies, requests);
        }
        FutureTask<Response> answer =
                answers.computeIfAbsent(question, _ -> new FutureTask<>(() -> ask(question, "", requests)));
        answer.run();
        return resultOf(answer);
    }

    private Response ask(Question question, String cookies, Requests requests) throws InterruptedException {
        URI address = question.address();
        Host host = hosts.computeIfAbsent(address.getRawAuthority(), name -> new Host(patience.retries()));
        if (!question.triesHead()) {
            return host.ask(() -> requests.send("GET", address, cookies));
        }
        Response head = host.ask(() -> requests.send("HEAD", address, cookies));
        return head.callsForGet() ? answerOf(new Question(address, false), cookies, requests) : head;
    }

    private static <T> T resultOf(Future<T> work) throws InterruptedException {
        try {
            return work.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }
}
