package org.anymark.core.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Lazy;

/**
 * A build that is carried out as far as it is asked for. Each page is published exactly once: when somebody wants it,
 * or else when the build is completed. So plugins see what they would see in any other build. Safe from many threads.
 */
public final class LazyBuild {
    /** How many pages are published in one go before a waiting request gets its turn. */
    private static final int CHUNK = 4 * Runtime.getRuntime().availableProcessors();

    private final Build build;
    private final Problems problems;
    private final Lazy<List<Route>> order;
    private final ReentrantLock publishing = new ReentrantLock(true);
    private final Set<Route> published = ConcurrentHashMap.newKeySet();
    private int nextInOrder;
    private volatile boolean hasStopped;
    private volatile boolean isComplete;

    public LazyBuild(Build build, Problems problems) {
        this.build = build;
        this.problems = problems;
        this.order = new Lazy<>(build::pageOrder);
    }

    /** Runs a part of a build. A preview outlives any failure, so each becomes a diagnostic, and the result is empty. */
    public static <T> Optional<T> attempt(Supplier<T> work, Problems problems, Path site) {
        try {
            return Optional.of(work.get());
        } catch (SiteException e) {
            problems.add(e);
        } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
            problems.add(Location.startOf(site).failure("internal", "the build failed unexpectedly: " + e, e));
        }
        return Optional.empty();
    }

    public Build build() {
        return build;
    }

    public Optional<Route> routeAt(String output) {
        return build.site().outline().routes().atOutput(output);
    }

    public boolean isComplete() {
        return isComplete;
    }

    public boolean hasPublishedAPage() {
        return !published.isEmpty();
    }

    /** Does as much of the build as it takes to hand this page or asset to the output. */
    public void publish(Route route) {
        if (route.kind() == Route.Kind.ASSET) {
            if (!build.publisher().isWanted(route)) {
                complete(() -> true);
            }
            succeeds(() -> build.publisher().publishAsset(route));
            return;
        }
        boolean hasMore = build.publishesInOrder();
        while (hasMore && !published.contains(route)) {
            hasMore = publishChosen(this::nextChunk);
        }
        if (!published.contains(route)) {
            publishChosen(() -> published.contains(route) ? List.of() : List.of(route));
        }
    }

    /** Publishes the remaining pages, lets plugins finish and checks the links, for as long as that is wanted. */
    public void complete(BooleanSupplier isWanted) {
        while (isWanted.getAsBoolean()) {
            if (!publishChosen(this::nextChunk)) {
                finish();
                return;
            }
        }
    }

    private synchronized void finish() {
        if (!isComplete && !hasStopped) {
            hasStopped = !succeeds(build::finish);
            isComplete = !hasStopped;
        }
    }

    private List<Route> nextChunk() {
        List<Route> chunk = new ArrayList<>();
        List<Route> pages = order.get();
        while (nextInOrder < pages.size() && chunk.size() < CHUNK) {
            Route page = pages.get(nextInOrder++);
            if (!published.contains(page)) {
                chunk.add(page);
            }
        }
        return chunk;
    }

    /** The choice is made under the lock. Returns false if it was empty or the build cannot go on. */
    private boolean publishChosen(Supplier<List<Route>> choice) {
        publishing.lock();
        try {
            List<Route> pages = hasStopped ? List.of() : choice.get();
            if (pages.isEmpty()) {
                return false;
            }
            hasStopped = !succeeds(() -> build.publishPages(pages));
            if (!hasStopped) {
                published.addAll(pages);
            }
            return !hasStopped;
        } finally {
            publishing.unlock();
        }
    }

    private boolean succeeds(Runnable work) {
        Supplier<Boolean> done = () -> {
            work.run();
            return true;
        };
        return attempt(done, problems, build.site().folder()).isPresent();
    }
}
