package org.anymark.core.internal.pipeline.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.text.NaturalOrder;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.Urls;

/** A navigation tree, and each page's place in it. */
public final class Navigation {
    /** An entry on the way to a page, and its index among its siblings. */
    public record Step(NavItem item, int index) {}

    /** Where an entry is: its index among its siblings, and where their parent is. */
    private record Position(int index, Optional<Position> parent) {}

    /** Which page is where. It holds no titles, so it outlives a change of one. */
    private static final class Shape {
        final Map<String, Route> pagesByUrl = new HashMap<>();
        final Set<Route> mentioned = new HashSet<>();
        final List<Route> readingOrder = new ArrayList<>();

        /** The first entry of each page that has one, in reading order. */
        final List<Position> positions = new ArrayList<>();

        /** Each such page's index in the positions. */
        final Map<Route, Integer> ranks = new HashMap<>();

        Shape(List<NavItem> items, RouteMap routes) {
            for (Route route : routes.all()) {
                if (route.kind() != Route.Kind.ASSET && route.kind() != Route.Kind.NOT_FOUND) {
                    pagesByUrl.put(route.url(), route);
                }
            }
            walk(items, Optional.empty());
            List<Route> rest = new ArrayList<>(pagesByUrl.values());
            rest.removeIf(ranks::containsKey);
            rest.sort((a, b) -> NaturalOrder.compare(a.path(), b.path()));
            readingOrder.addAll(rest);
            // The copy of a page at the root stands where the page itself does.
            routes.ofFolder("")
                    .ifPresent(home -> ranks.computeIfAbsent(home, copy -> ranks.get(routes.original(copy))));
        }

        private void walk(List<NavItem> siblings, Optional<Position> parent) {
            for (int i = 0; i < siblings.size(); i++) {
                NavItem item = siblings.get(i);
                Position position = new Position(i, parent);
                Route page = pagesByUrl.get(Urls.withoutFragment(item.url()));
                if (page != null) {
                    mentioned.add(page);
                    if (page.url().equals(item.url()) && ranks.putIfAbsent(page, positions.size()) == null) {
                        positions.add(position);
                        readingOrder.add(page);
                    }
                }
                walk(item.children(), Optional.of(position));
            }
        }
    }

    private final List<NavItem> items;
    private final Shape shape;

    public Navigation(List<NavItem> items, RouteMap routes) {
        this(items, new Shape(items, routes));
    }

    private Navigation(List<NavItem> items, Shape shape) {
        this.items = List.copyOf(items);
        this.shape = shape;
    }

    /** The navigation of a tree that differs from this one in its titles alone. */
    Navigation retitled(List<NavItem> newItems) {
        return new Navigation(newItems, shape);
    }

    public List<NavItem> items() {
        return items;
    }

    /** The pages in the tree's order, then the others by path. */
    public List<Route> readingOrder() {
        return Collections.unmodifiableList(shape.readingOrder);
    }

    public Optional<Route> pageAt(String url) {
        return Optional.ofNullable(shape.pagesByUrl.get(url));
    }

    public boolean mentions(Route page) {
        return shape.mentioned.contains(page);
    }

    /** From the top level down to the page; empty if it is not in the tree. */
    public List<Step> trailTo(Route page) {
        List<Step> trail = new ArrayList<>();
        for (Optional<Position> at = positionOf(page, 0);
                at.isPresent();
                at = at.get().parent()) {
            trail.add(new Step(itemAt(at.get()), at.get().index()));
        }
        Collections.reverse(trail);
        return trail;
    }

    public Optional<NavItem> previous(Route page) {
        return positionOf(page, -1).map(this::itemAt);
    }

    public Optional<NavItem> next(Route page) {
        return positionOf(page, 1).map(this::itemAt);
    }

    private NavItem itemAt(Position position) {
        List<NavItem> siblings =
                position.parent().map(parent -> itemAt(parent).children()).orElse(items);
        return siblings.get(position.index());
    }

    /** The position of the page that is so many pages further on. */
    private Optional<Position> positionOf(Route page, int offset) {
        Integer rank = shape.ranks.get(page);
        if (rank == null || rank + offset < 0 || rank + offset >= shape.positions.size()) {
            return Optional.empty();
        }
        return Optional.of(shape.positions.get(rank + offset));
    }
}
