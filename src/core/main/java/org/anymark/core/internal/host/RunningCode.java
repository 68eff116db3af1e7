package org.anymark.core.internal.host;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * The calls into a site's own code that are under way in one session. Another thread can ask which of them is slow, and
 * can give them all up, without waiting for any lock that they hold.
 */
public final class RunningCode {
    /**
     * One call.
     *
     * @param plugin empty for the work on a page as a whole, during which the engine calls the patterns of any plugin
     */
    private record Call(Thread thread, long startNanos, Optional<String> plugin, String doing, Location place) {}

    private final Set<Call> calls = ConcurrentHashMap.newKeySet();
    private final boolean checksLoops;
    private volatile Map<String, Path> sources = Map.of();
    private volatile boolean isAbandoned;

    /** @param checksLoops whether compiled plugins get {@link LoopChecks}, which a single build has no use for */
    public RunningCode(boolean checksLoops) {
        this.checksLoops = checksLoops;
    }

    /** Describes the call that has run longest, if that is longer than this. The diagnostic's code is the plugin's name. */
    public Optional<Diagnostic> slowerThan(Duration patience) {
        List<Call> slow = new ArrayList<>(calls);
        slow.removeIf(call -> System.nanoTime() - call.startNanos() < patience.toNanos());
        slow.sort(Comparator.comparing((Call call) -> call.plugin().isEmpty()).thenComparingLong(Call::startNanos));
        for (Call call : slow) {
            Optional<Location> line = LoadedPlugin.innermostLine(call.thread().getStackTrace(), sources);
            Optional<String> name =
                    call.plugin().or(() -> line.map(at -> SitePaths.withoutExtension(FileNames.name(at.file()))));
            if (name.isPresent()) {
                String message = "plugin '" + name.get() + "' has been running " + call.doing() + " for more than "
                        + patience.toSeconds() + " seconds";
                return Optional.of(line.orElse(call.place()).warning(name.get(), message));
            }
        }
        return Optional.empty();
    }

    /** Ends the calls that wait for something, or that loop in a compiled source. Java has no way to end others. */
    public void abandon() {
        isAbandoned = true;
        calls.forEach(call -> call.thread().interrupt());
    }

    boolean isAbandoned() {
        return isAbandoned;
    }

    boolean checksLoops() {
        return checksLoops;
    }

    /** @param sources the site's plugin sources by file name */
    void useSources(Map<String, Path> sources) {
        this.sources = sources;
    }

    <T> T run(Optional<String> plugin, String doing, Location place, Supplier<T> code) {
        Call call = new Call(Thread.currentThread(), System.nanoTime(), plugin, doing, place);
        calls.add(call);
        try {
            return code.get();
        } finally {
            calls.remove(call);
        }
    }
}
