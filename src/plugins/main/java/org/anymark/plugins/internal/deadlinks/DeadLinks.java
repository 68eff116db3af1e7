package org.anymark.plugins.internal.deadlinks;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/** Fetches the links that were collected, and reports those that fail where they are written. */
public final class DeadLinks {
    private final UncheckedAddresses unchecked;
    private final Timeouts patience;
    private final LinkCache cache;

    public DeadLinks(UncheckedAddresses unchecked) {
        this(unchecked, Timeouts.USUAL, new LinkCache(LinkCache.usualFile(), Instant.now()));
    }

    DeadLinks(UncheckedAddresses unchecked, Timeouts patience, LinkCache cache) {
        this.unchecked = unchecked;
        this.patience = patience;
        this.cache = cache;
    }

    /** @param progress hears how many addresses are done, and of how many, from any thread */
    public List<Diagnostic> find(LinkCollector links, BiConsumer<Integer, Integer> progress)
            throws InterruptedException {
        Map<String, Set<Location>> placesByLink = links.placesByLink();
        placesByLink.keySet().removeIf(unchecked::contains);
        List<URI> addresses = placesByLink.keySet().stream()
                .flatMap(link -> WebAddress.of(link).stream())
                .distinct()
                .filter(address -> !cache.contains(address))
                .toList();
        AtomicInteger done = new AtomicInteger();
        Map<URI, LinkStatus> verdicts = doubtedIfOffline(new Fetcher(patience, unchecked)
                .fetchAll(addresses, () -> progress.accept(done.incrementAndGet(), addresses.size())));
        cache.addAll(addresses.stream()
                .filter(address -> requireNonNull(verdicts.get(address)).kind() == LinkStatus.Kind.ALIVE)
                .toList());

        List<Diagnostic> warnings = new ArrayList<>();
        placesByLink.forEach((link, places) -> {
            LinkStatus verdict = WebAddress.of(link)
                    .map(address -> verdicts.getOrDefault(address, LinkStatus.ALIVE))
                    .orElse(LinkStatus.dead("that is not a valid address"));
            if (verdict.kind() != LinkStatus.Kind.ALIVE) {
                places.forEach(place -> warnings.add(warning(link, verdict, place)));
            }
        });
        return warnings;
    }

    /** When several hosts are asked for and none can be found, the fault is more likely here than with all of them. */
    static Map<URI, LinkStatus> doubtedIfOffline(Map<URI, LinkStatus> verdicts) {
        boolean noneIsKnown =
                verdicts.values().stream().allMatch(verdict -> verdict.kind() == LinkStatus.Kind.UNKNOWN_HOST);
        if (!noneIsKnown
                || verdicts.keySet().stream()
                                .map(URI::getRawAuthority)
                                .distinct()
                                .count()
                        < 3) {
            return verdicts;
        }
        Map<URI, LinkStatus> doubted = new HashMap<>(verdicts);
        doubted.replaceAll((address, verdict) ->
                LinkStatus.undecided("no host can be found, so this machine seems to be offline"));
        return doubted;
    }

    private static Diagnostic warning(String link, LinkStatus verdict, Location place) {
        if (verdict.kind() == LinkStatus.Kind.UNDECIDED) {
            return place.warning("unverified-link", "'" + link + "' could not be checked: " + verdict.reason());
        }
        return place.warning("dead-link", "'" + link + "' is dead: " + verdict.reason());
    }
}
