package org.anymark.core.internal.pipeline.publish;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.AddedFile;
import org.anymark.core.internal.pipeline.configure.Policy;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.publish.output.Output;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/** The files of a build that have no route: the theme's and plugins'. No two may share a path. */
public final class AddedFiles {
    private record Owner(String name, Location place, Optional<Supplier<Set<String>>> anchors) {}

    private final Output output;
    private final Policy policy;
    private final Problems problems;
    private final Map<String, Owner> owners = new ConcurrentHashMap<>();

    public AddedFiles(Output output, Policy policy, Problems problems) {
        this.output = output;
        this.policy = policy;
        this.problems = problems;
    }

    public void add(AddedFile file) {
        Optional<Supplier<byte[]>> content = Optional.of(file.content());
        if (!file.isTrusted()) {
            content = policy.admitAddedFile(file.path(), file.content());
        }
        if (content.isEmpty()) {
            String message =
                    file.owner() + " adds '" + file.path() + "', which can hold scripts, so --safe leaves it out";
            problems.add(file.place().warning("unsafe", message));
            return;
        }
        Owner earlier = owners.putIfAbsent(file.path(), new Owner(file.owner(), file.place(), file.anchors()));
        if (earlier != null) {
            String message =
                    file.owner() + " adds '" + file.path() + "', which " + earlier.name() + " has added already";
            problems.add(file.place().error("same-url", message));
            return;
        }
        if (file.content().equals(AddedFile.MADE_BY_ORIGINAL)) {
            return;
        }
        try {
            output.write(file.path(), content.get());
        } catch (SiteException e) {
            // On a full disk, the page on another thread tries again, and must not find the path taken.
            owners.remove(file.path());
            throw e;
        }
    }

    public Set<String> paths() {
        return Set.copyOf(owners.keySet());
    }

    public boolean contains(String path) {
        return owners.containsKey(path);
    }

    Optional<Set<String>> anchorsOf(String path) {
        return Optional.ofNullable(owners.get(path)).flatMap(Owner::anchors).map(Supplier::get);
    }

    void checkAgainst(RouteMap routes) {
        owners.forEach((path, owner) -> routes.atOutput(path)
                .ifPresent(route -> problems.add(Location.startOf(routes.locationOf(route))
                        .error(
                                "same-url",
                                "this would be published as " + path + ", which " + owner.name()
                                        + " also writes; rename or exclude it"))));
    }
}
