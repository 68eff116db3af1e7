package org.anymark.core.internal.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.engine.AfterParse;
import org.anymark.engine.BeforeParse;
import org.anymark.engine.PatternsLoaded;
import org.anymark.epa.Event;
import org.anymark.epa.EventDispatcher;
import org.anymark.epa.EventDispatcherFactory;
import org.anymark.epa.NewEventEvent;
import org.anymark.epa.Plugin;
import org.anymark.epa.Registration;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.AfterPublishPage;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.TemplateCall;
import org.anymark.site.model.SiteTheme;

/** Runs one build's plugins: it keeps serial ones in page order, and turns what they throw into diagnostics. */
public final class PluginHost {
    private static final List<Class<? extends Event>> ENGINE_EVENTS =
            List.of(BeforeParse.class, AfterParse.class, PatternsLoaded.class);
    private static final List<Class<? extends Event>> PARSE_EVENTS =
            List.of(BeforeParsePage.class, AfterParsePage.class);
    private static final List<Class<? extends Event>> PUBLISH_EVENTS =
            List.of(BeforeRenderPage.class, BeforePublishPage.class, AfterPublishPage.class);

    private final EventDispatcher dispatcher = EventDispatcherFactory.create();

    /** Mirrors the registrations of plugins that were promised every page, only to tell which events they handle. */
    private final EventDispatcher needingEveryPage = EventDispatcherFactory.create();

    /** The same for those of them that were also promised the pages' order. */
    private final EventDispatcher needingOrder = EventDispatcherFactory.create();

    private final List<Plugin> plugins = new ArrayList<>();
    private final Settings settings;
    private final SiteTheme theme;
    private final PageRunner pages;
    private final PluginEffects effects;
    private final PluginCache cache;
    private final Set<Path> watched;
    private final Map<List<String>, Object> facts = new HashMap<>();
    private final Set<String> sharing = new HashSet<>();
    private final Set<String> parsedLast = new HashSet<>();
    private volatile boolean templatesNeedOrder;

    /** @param watched receives every file that a plugin declares, also if the build then fails */
    public PluginHost(
            Settings settings,
            SiteTheme theme,
            PageRunner pages,
            PluginEffects effects,
            PluginCache cache,
            Set<Path> watched) {
        this.settings = settings;
        this.theme = theme;
        this.pages = pages;
        this.effects = effects;
        this.cache = cache;
        this.watched = watched;
    }

    public void add(LoadedPlugin plugin) {
        plugins.add(plugin.plugin());
        new Registrar(plugin).addPlugin(plugin.plugin());
    }

    /** The first running plugin that does a part of the builder's work, as one that draws icons does. */
    public <T> Optional<T> pluginThatIs(Class<T> role) {
        return plugins.stream().filter(role::isInstance).map(role::cast).findFirst();
    }

    public EventDispatcher dispatcher() {
        return dispatcher;
    }

    public Settings settings() {
        return settings;
    }

    public SiteTheme theme() {
        return theme;
    }

    public Problems problems() {
        return effects.problems();
    }

    /**
     * Asked when the events before parsing have fired.
     *
     * @param words the theme's words, which pages may hold
     */
    public ParsingBasis parsingBasis(Extensions extensions, Map<String, Object> words) {
        ParsingBasis.Reuse reuse = ParsingBasis.Reuse.WHOLE_PAGE;
        if (handlesAny(needingEveryPage, ENGINE_EVENTS)) {
            reuse = ParsingBasis.Reuse.NOTHING;
        } else if (handlesAny(needingEveryPage, PARSE_EVENTS)) {
            reuse = ParsingBasis.Reuse.ENGINE_RESULT;
        }
        boolean pluginsTakePart = handlesAny(dispatcher, PARSE_EVENTS)
                || handlesAny(dispatcher, ENGINE_EVENTS)
                || !extensions.patterns().isEmpty()
                || !extensions.patternOptions().isEmpty();
        if (!pluginsTakePart) {
            return new ParsingBasis(reuse, Map.of(), Map.of(), words);
        }
        return new ParsingBasis(reuse, Map.copyOf(effects.inputs()), Map.copyOf(facts), words);
    }

    void shareFilesOf(LoadedPlugin plugin) {
        sharing.add(plugin.name());
    }

    boolean sharesFiles(LoadedPlugin plugin) {
        return sharing.contains(plugin.name());
    }

    public void parseLast(String path) {
        parsedLast.add(path);
    }

    /** Whether a plugin has asked for the page to wait for the others. */
    public boolean isParsedLast(String path) {
        return parsedLast.contains(path);
    }

    /** Whether the pages must be published in order for every plugin to see what it was promised. */
    public boolean publishesInOrder() {
        return templatesNeedOrder || handlesAny(needingOrder, PUBLISH_EVENTS);
    }

    /** Takes what plugins do outside the parsing of a page. */
    public PluginEffects effects() {
        return effects;
    }

    PluginCache cache() {
        return cache;
    }

    void watch(Path file) {
        watched.add(file);
    }

    void declareFact(List<String> name, Object value) {
        facts.put(name, value);
    }

    /** Gives a template filter the same guarantees as the plugin's handlers. */
    BiFunction<Object, List<Object>, Object> guardFilter(
            LoadedPlugin plugin, String name, BiFunction<Object, List<Object>, Object> filter) {
        Function<Supplier<Object>, Object> guard = templateGuard(plugin, "the filter '" + name + "'");
        return (input, arguments) -> guard.apply(() -> filter.apply(input, arguments));
    }

    PluginFunction guardFunction(LoadedPlugin plugin, String name, Function<TemplateCall, Object> function) {
        Function<Supplier<Object>, Object> guard = templateGuard(plugin, "the function '" + name + "'");
        return new PluginFunction(this, plugin, call -> guard.apply(() -> function.apply(call)));
    }

    private Function<Supplier<Object>, Object> templateGuard(LoadedPlugin plugin, String what) {
        boolean isSerial = !plugin.plugin().isParallel();
        if (isSerial && !(plugin.plugin() instanceof PagePlugin)) {
            templatesNeedOrder = true;
        }
        return code -> {
            if (isSerial) {
                pages.awaitTurn();
            }
            return plugin.guard(() -> "in " + what + onCurrentPage(), code);
        };
    }

    private static boolean handlesAny(EventDispatcher handlers, List<Class<? extends Event>> events) {
        return events.stream().anyMatch(handlers::hasHandlers);
    }

    private String onCurrentPage() {
        return pages.currentPage().map(path -> " on " + path).orElse("");
    }

    /** The dispatcher as one plugin sees it. */
    private final class Registrar implements EventDispatcher {
        private final LoadedPlugin plugin;
        private final boolean isSerial;
        private final List<EventDispatcher> mirrors = new ArrayList<>();
        private final Map<Consumer<?>, Consumer<Event>> wrappers = new ConcurrentHashMap<>();

        Registrar(LoadedPlugin plugin) {
            this.plugin = plugin;
            this.isSerial = !plugin.guard(() -> "in isParallel", plugin.plugin()::isParallel);
            if (!(plugin.plugin() instanceof PagePlugin)) {
                mirrors.add(needingEveryPage);
                if (isSerial) {
                    mirrors.add(needingOrder);
                }
            }
        }

        @Override
        public <E extends Event> Registration registerForEvent(Class<E> type, Consumer<? super E> handler) {
            mirrors.forEach(mirror -> mirror.registerForEvent(type, handler));
            return dispatcher.registerForEvent(type, wrap(handler));
        }

        @Override
        public Registration registerForEvent(String name, Consumer<? super Event> handler) {
            mirrors.forEach(mirror -> mirror.registerForEvent(name, handler));
            return dispatcher.registerForEvent(name, wrap(handler));
        }

        @Override
        public void addPlugin(Plugin added) {
            plugin.guard(() -> "in registerHandlers", () -> {
                added.registerHandlers(this);
                return added;
            });
        }

        @Override
        public void notify(Event event) {
            dispatcher.notify(event);
        }

        @Override
        public boolean hasHandlers(Class<? extends Event> type) {
            return dispatcher.hasHandlers(type);
        }

        /** One wrapper for each handler, so that the dispatcher still recognises one that is registered twice. */
        @SuppressWarnings("unchecked") // The dispatcher only passes events of the type that the handler asked for.
        private Consumer<Event> wrap(Consumer<?> handler) {
            return wrappers.computeIfAbsent(handler, key -> event -> call((Consumer<Event>) handler, event));
        }

        private void call(Consumer<Event> handler, Event event) {
            if (isSerial) {
                pages.awaitTurn();
            }
            Event subject = event instanceof NewEventEvent naming ? naming.event() : event;
            if (subject instanceof HostedEvent hosted) {
                hosted.handTo(plugin);
            }
            plugin.guard(() -> "in " + nameOf(event) + onCurrentPage(), () -> {
                handler.accept(event);
                return event;
            });
        }

        private static String nameOf(Event event) {
            Class<?> type = event.getClass();
            return (event instanceof HostedEvent ? type.getInterfaces()[0] : type).getSimpleName();
        }
    }
}
