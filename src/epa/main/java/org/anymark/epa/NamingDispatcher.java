package org.anymark.epa;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Dispatches from an immutable snapshot of the handlers, so that notifying takes no lock. */
final class NamingDispatcher implements EventDispatcher {
    private volatile Snapshot snapshot = new Snapshot(List.of());

    @Override
    public <E extends Event> Registration registerForEvent(Class<E> type, Consumer<? super E> handler) {
        Objects.requireNonNull(handler, "handler");
        return register(new Handler(type.getName(), type, handler, event -> handler.accept(type.cast(event))));
    }

    @Override
    public Registration registerForEvent(String name, Consumer<? super Event> handler) {
        Objects.requireNonNull(handler, "handler");
        return register(new Handler(Objects.requireNonNull(name, "name"), Event.class, handler, handler));
    }

    @Override
    public void addPlugin(Plugin plugin) {
        plugin.registerHandlers(this);
    }

    @Override
    public void notify(Event event) {
        Snapshot current = snapshot;
        for (Handler handler : current.handlersFor(event)) {
            handler.call.accept(event);
        }
    }

    @Override
    public boolean hasHandlers(Class<? extends Event> type) {
        Snapshot current = snapshot;
        return !current.renamers.isEmpty() || !current.handlersForClass(type).isEmpty();
    }

    private synchronized Registration register(Handler handler) {
        List<Handler> handlers = new ArrayList<>(snapshot.handlers);
        handlers.add(handler);
        snapshot = new Snapshot(handlers);
        return () -> moveToFront(handler);
    }

    private synchronized void moveToFront(Handler handler) {
        List<Handler> handlers = new ArrayList<>(snapshot.handlers);
        handlers.remove(handler);
        handlers.add(0, handler);
        snapshot = new Snapshot(handlers);
    }

    /** One registration. It is no record, because Java takes ten milliseconds to set up the first record's equals. */
    private static final class Handler {
        final String name;
        final Class<?> type;

        /** The caller's own object, which runs only once even if it is registered under two matching names. */
        final Object original;

        final Consumer<? super Event> call;

        Handler(String name, Class<?> type, Object original, Consumer<? super Event> call) {
            this.name = name;
            this.type = type;
            this.original = original;
            this.call = call;
        }
    }

    private static final class Snapshot {
        private final List<Handler> handlers;
        /** The handlers of {@link NewEventEvent}. With any, the names of each event must be worked out anew. */
        private final List<Handler> renamers;

        private final Map<Class<?>, List<Handler>> byClass = new ConcurrentHashMap<>();

        Snapshot(List<Handler> handlers) {
            this.handlers = handlers;
            this.renamers = matching(NewEventEvent.class, EventNames.spellings(NewEventEvent.class));
        }

        List<Handler> handlersFor(Event event) {
            if (renamers.isEmpty()) {
                return handlersForClass(event.getClass());
            }
            NewEventEvent naming = new NewEventEvent(event);
            for (Handler renamer : renamers) {
                renamer.call.accept(naming);
            }
            return matching(event.getClass(), naming.names());
        }

        List<Handler> handlersForClass(Class<?> type) {
            return byClass.computeIfAbsent(type, key -> matching(key, EventNames.of(key)));
        }

        private List<Handler> matching(Class<?> eventClass, Collection<String> names) {
            List<Handler> found = new ArrayList<>();
            for (Handler handler : handlers) {
                if (names.contains(handler.name)
                        && handler.type.isAssignableFrom(eventClass)
                        && found.stream().noneMatch(other -> other.original.equals(handler.original))) {
                    found.add(handler);
                }
            }
            return List.copyOf(found);
        }
    }
}
