package org.anymark.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.anymark.engine.internal.core.HtmlWriter;
import org.anymark.engine.internal.core.Limits;
import org.anymark.engine.internal.core.OffsetTable;
import org.anymark.engine.internal.core.ParsedDocument;
import org.anymark.engine.internal.ini.Dialect;
import org.anymark.engine.internal.ini.DialectLoader;
import org.anymark.engine.internal.ini.IniFile;
import org.anymark.engine.internal.ini.IniMistake;
import org.anymark.engine.internal.ini.IniPlace;
import org.anymark.engine.internal.ini.IniText;
import org.anymark.engine.internal.ini.ShippedDialects;
import org.anymark.engine.internal.xml.XmlWriter;
import org.anymark.engine.pattern.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.epa.EventDispatcherFactory;
import org.anymark.epa.Observable;
import org.anymark.epa.Plugin;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into HTML or a DOM.
 *
 * <pre>{@code
 * AnyMark anyMark = AnyMark.setup().dialect("gfm").build();
 * String html = anyMark.toHtml("Some *text*.");
 * }</pre>
 *
 * <p>An engine is safe to share between threads and keeps nothing between documents. Any text is valid: the only
 * exception of its own is a {@link LimitException} for a document that is far too large.
 */
public final class AnyMark {

    private final Dialect dialect;
    private final @Nullable HeaderIdRule headerIdRule;
    private final LinkBuilder linkBuilder;
    private final Map<String, String> noteTitles;
    private final EventDispatcher events;

    private AnyMark(
            Dialect dialect,
            @Nullable HeaderIdRule rule,
            LinkBuilder linkBuilder,
            Map<String, String> noteTitles,
            EventDispatcher events) {
        this.noteTitles = noteTitles;
        this.dialect = dialect;
        this.headerIdRule = rule;
        this.linkBuilder = linkBuilder;
        this.events = events;
    }

    /** Starts to set up an engine, by default for the {@code anymark} dialect. */
    public static Builder setup() {
        return new Builder();
    }

    /** The names of the shipped dialects. */
    public static List<String> dialects() {
        return ShippedDialects.names();
    }

    /** Where a link, image, header, fenced code or element with an id was written, if an engine made its DOM. */
    public static Optional<Position> positionOf(Element element) {
        return DomConverter.positionOf(element);
    }

    /** Parses the text into the {@code body()} of a new document, which does not pretty-print. */
    public Document parse(String text) {
        return parsed(text).document();
    }

    /** Writes the content of the document's body as well-formed XML, with no element around it. */
    public String saveXml(Document dom) {
        return XmlWriter.write(dom.body());
    }

    /** Renders the text as an HTML fragment. Raw HTML passes through as it was written. */
    public String toHtml(String text) {
        return render(text).html();
    }

    /** Renders the text like {@link #toHtml}, and also gives warnings and source positions. */
    public Rendering render(String text) {
        return parsed(text).rendering();
    }

    /**
     * Finds what this dialect takes for code in the text. No event fires. A text that is too large to be parsed has none, and
     * fails when it is rendered.
     */
    public CodeRanges codeIn(String text) {
        // Unlike in normalise, every character must stay at its offset.
        String source = text.replace("\r\n", " \n").replace('\r', '\n').replaceFirst("^\ufeff", "\n");
        try {
            Limits.checkText(source);
            return CodeRanges.of(ParsedDocument.withExtents(source, dialect.grammar()));
        } catch (Limits.Exceeded e) {
            return CodeRanges.NONE;
        }
    }

    /** The names of the patterns in use. */
    public Set<String> patternNames() {
        return dialect.patternNames();
    }

    /** The rule by which headers get ids, if they do. */
    public Optional<HeaderIdRule> headerIdRule() {
        return Optional.ofNullable(headerIdRule);
    }

    private AfterParse parsed(String text) {
        BeforeParse before = new BeforeParse(text);
        if (events.hasHandlers(BeforeParse.class)) {
            events.notify(before);
        }
        AfterParse after = new AfterParse(renderWithinLimits(before.text()));
        if (events.hasHandlers(AfterParse.class)) {
            events.notify(after);
        }
        return after;
    }

    private Rendering renderWithinLimits(String text) {
        String source = "";
        try {
            Limits.checkText(text);
            source = normalise(text);
            return renderSource(source);
        } catch (Limits.Exceeded e) {
            LineStarts lines = new LineStarts(source.substring(0, Math.min(e.offset(), source.length())));
            throw new LimitException(lines.positionOf(e.offset()), e.problem());
        }
    }

    private Rendering renderSource(String source) {
        ParsedDocument page = ParsedDocument.parse(source, dialect.grammar(), linkBuilder::url, noteTitles);
        UniqueIds.assign(page, headerIdRule);
        OffsetTable offsets = new OffsetTable();
        String html = HtmlWriter.write(page, offsets);
        return new Rendering(html, offsets, new LineStarts(source), page.notices());
    }

    private static String normalise(String text) {
        String source = text.startsWith("\ufeff") ? text.substring(1) : text;
        if (source.indexOf('\r') >= 0) {
            source = source.replace("\r\n", "\n").replace('\r', '\n');
        }
        // Searching is much faster than replacing, and nearly always finds nothing.
        if (source.indexOf('\0') >= 0) {
            source = source.replace('\0', '\ufffd');
        }
        return source;
    }

    /**
     * Sets up an engine. Of {@code dialect} and {@code patternsIni}, the last call counts. Nothing is read or checked until
     * {@link #build()}, which may be called more than once. A builder is not safe to share between threads.
     */
    public static final class Builder {
        private final List<Pattern> patterns = new ArrayList<>();
        private final List<Plugin> plugins = new ArrayList<>();
        private final Map<String, String> options = new LinkedHashMap<>();
        private String name = "anymark";
        private @Nullable Path iniFile;
        private @Nullable String iniText;
        private @Nullable ClassLoader classLoader;
        private boolean allowClasses = true;
        private @Nullable HeaderIdRule headerIdRule;
        private LinkBuilder linkBuilder = LinkBuilder.standard();
        private Map<String, String> noteTitles = Map.of();
        private @Nullable EventDispatcher dispatcher;

        private Builder() {}

        /** Uses one of the {@linkplain AnyMark#dialects() shipped dialects}. */
        public Builder dialect(String dialect) {
            return source(dialect, null, null);
        }

        /** Uses a patterns file in UTF-8 or UTF-16, with any line endings. It is read by {@link #build()}. */
        public Builder patternsIni(Path file) {
            return source(file.toString(), file, null);
        }

        /** Uses this text as the patterns file. The name is for messages. */
        public Builder patternsIni(String fileName, String text) {
            return source(fileName, null, Objects.requireNonNull(text, "text"));
        }

        /** Loads the classes that a patterns file names from here, in place of the thread's context class loader. */
        public Builder classLoader(ClassLoader loader) {
            classLoader = loader;
            return this;
        }

        /** If false, a class name in a patterns file is a mistake, and the class is never loaded. */
        public Builder allowClasses(boolean allow) {
            allowClasses = allow;
            return this;
        }

        /**
         * Adds a pattern ahead of the others of its kind, unless the patterns file places it by its name. One that has
         * a built-in's name replaces the built-in.
         */
        public Builder pattern(Pattern pattern) {
            patterns.add(Objects.requireNonNull(pattern, "pattern"));
            return this;
        }

        /**
         * Sets an option of a pattern, as a line under {@code [options]} would. A line in the patterns file wins.
         *
         * @param name such as {@code table.pipesInCode}
         */
        public Builder option(String name, String value) {
            options.put(name, Objects.requireNonNull(value, "value"));
            return this;
        }

        /** Adds a plugin, to hear {@link PatternsLoaded}, {@link BeforeParse} and {@link AfterParse}. */
        public Builder plugin(Plugin plugin) {
            plugins.add(Objects.requireNonNull(plugin, "plugin"));
            return this;
        }

        /** Gives headers their ids by this rule, whatever the patterns file says. */
        public Builder headerIdRule(HeaderIdRule rule) {
            headerIdRule = rule;
            return this;
        }

        /** Makes the addresses of links and images with this builder. */
        public Builder linkBuilder(LinkBuilder builder) {
            linkBuilder = Objects.requireNonNull(builder, "builder");
            return this;
        }

        /**
         * Gives notes that have no title of their own these titles, in place of their kind with a capital.
         *
         * @param titles by kind, such as {@code warning}
         */
        public Builder noteTitles(Map<String, String> titles) {
            noteTitles = Map.copyOf(titles);
            return this;
        }

        /** Sends events to this dispatcher in place of a new one. Patterns that are {@link Observable} do too. */
        public Builder dispatcher(EventDispatcher events) {
            dispatcher = events;
            return this;
        }

        /**
         * Builds the engine.
         *
         * @throws PatternsException if the dialect is unknown, or the patterns file is unreadable or has a mistake
         */
        public AnyMark build() {
            EventDispatcher events = dispatcher;
            if (events == null) {
                events = EventDispatcherFactory.create();
            }
            for (Plugin plugin : plugins) {
                events.addPlugin(plugin);
            }
            Dialect dialect = loadWithPlugins(events);
            HeaderIdRule rule = headerIdRule;
            if (rule == null) {
                rule = StandardIdRule.named(dialect.headerIds());
            }
            for (Pattern pattern : dialect.grammar().patterns()) {
                attach(pattern, events);
            }
            attach(rule, events);
            attach(linkBuilder, events);
            return new AnyMark(dialect, rule, linkBuilder, noteTitles, events);
        }

        private static void attach(@Nullable Object part, EventDispatcher events) {
            if (part instanceof Observable observable) {
                observable.addObserver(events);
            }
        }

        /** Plugins see which patterns are in use before they add their own, so the file may have to be loaded twice. */
        private Dialect loadWithPlugins(EventDispatcher events) {
            Dialect dialect = load(patterns);
            if (events.hasHandlers(PatternsLoaded.class)) {
                PatternsLoaded loaded = new PatternsLoaded(dialect.patternNames(), patterns);
                events.notify(loaded);
                if (loaded.patterns().size() > patterns.size()) {
                    return load(loaded.patterns());
                }
            }
            return dialect;
        }

        private Builder source(String sourceName, @Nullable Path file, @Nullable String text) {
            name = Objects.requireNonNull(sourceName, "name");
            iniFile = file;
            iniText = text;
            return this;
        }

        private Dialect load(List<Pattern> added) {
            try {
                return DialectLoader.load(readPatternsFile(), added, options, allowClasses ? loader() : null);
            } catch (IniMistake mistake) {
                throw new PatternsException(
                        mistake.place().file(), mistake.place().line(), mistake.problem(), mistake.getCause());
            }
        }

        private IniFile readPatternsFile() {
            if (iniFile != null) {
                return IniFile.parse(name, IniText.read(iniFile));
            }
            if (iniText != null) {
                return IniFile.parse(name, iniText);
            }
            return ShippedDialects.load(name, new IniPlace(name, 0));
        }

        private ClassLoader loader() {
            if (classLoader != null) {
                return classLoader;
            }
            return Objects.requireNonNullElse(
                    Thread.currentThread().getContextClassLoader(), AnyMark.class.getClassLoader());
        }
    }
}
