package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.core.internal.pipeline.parse.ParsedPage.EngineInput;
import org.anymark.engine.AnyMark;
import org.anymark.engine.LimitException;
import org.anymark.engine.Rendering;
import org.anymark.engine.Warning;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Lazy;

/** Takes one page from its file to its {@link ParsedPage}, firing the parse events. Safe from many threads. */
public final class PageParser {

    private final Settings settings;
    private final Dialects dialects;
    private final PluginHost host;
    private final Extensions extensions;
    private final PageReader reader;
    private final boolean keepsEngineResults;

    /** @param keepsEngineResults whether results should hold what a later build needs to skip the engine */
    public PageParser(PluginHost host, Extensions extensions, Dialects dialects, boolean keepsEngineResults) {
        this.settings = host.settings();
        this.dialects = dialects;
        this.host = host;
        this.extensions = extensions;
        this.reader = new PageReader(settings, dialects);
        this.keepsEngineResults = keepsEngineResults;
    }

    /**
     * A mistake in the page becomes one of its diagnostics, so that all pages' mistakes show in one run.
     *
     * @param earlier gives what the engine made of an input in an earlier build, if that still holds
     */
    public ParsedPage parse(SourceFile source, Function<EngineInput, Optional<Content>> earlier) {
        if (source.generated().isPresent()) {
            return ParsedPage.generated(source, source.generated().get());
        }
        PageEffects effects = new PageEffects();
        PageReader.Read page;
        FrontMatter frontMatter;
        PageFiles files;
        MappedText expanded;
        try {
            page = reader.read(source, effects.problems());
            frontMatter = frontMatter(source, page.values());
            if (frontMatter.draft() && !settings.request().drafts()) {
                return ParsedPage.withoutContent(source, frontMatter, ParsedPage.State.LEFT_OUT, new PageEffects());
            }
            Optional<Setting> dialect = frontMatter.dialect();
            files = new PageFiles(host, effects, () -> dialects.engineFor(dialect));
            expanded = files.expand(page.text());
        } catch (SiteException e) {
            return broken(source, FrontMatter.none(settings), effects, e);
        }
        Table values = page.values();
        if (files.title().isPresent()) {
            values = values.with("title", files.title().get());
            frontMatter = frontMatter(source, values);
        }
        PageMarkup markup = new PageMarkup(expanded.text(), expanded.map(), frontMatter);
        if (host.dispatcher().hasHandlers(BeforeParsePage.class)) {
            BeforeParseEvent event = new BeforeParseEvent(host, source, effects, expanded, values, extensions, files);
            event.fire();
            if (event.failure().isPresent()) {
                return broken(source, frontMatter, effects, event.failure().get());
            }
            markup = new PageMarkup(event.text(), event.map(), frontMatter(source, event.table()));
        }
        return parseMarkup(source, markup, effects, earlier);
    }

    private FrontMatter frontMatter(SourceFile source, Table values) {
        return FrontMatter.of(values, settings.content().drafts().matches(source.path()), settings);
    }

    private ParsedPage parseMarkup(
            SourceFile source,
            PageMarkup markup,
            PageEffects effects,
            Function<EngineInput, Optional<Content>> earlier) {
        FrontMatter frontMatter = markup.frontMatter();
        AnyMark engine;
        try {
            Optional<Path> patternsFile = frontMatter.dialect().flatMap(dialect -> Dialects.fileOf(dialect, settings));
            patternsFile.ifPresent(file -> effects.inputs().put(file, FileStamp.of(file)));
            engine = dialects.engineFor(frontMatter.dialect());
        } catch (SiteException e) {
            return broken(source, frontMatter, effects, e);
        }
        EngineInput input = new EngineInput(markup.text(), frontMatter.dialect().map(Setting::text));
        Optional<Content> known = earlier.apply(input);
        // If an earlier result is used, the engine runs only for a plugin that asks for a position.
        Lazy<Rendering> rendering = new Lazy<>(() -> render(engine, markup.text(), source));
        Content rendered;
        try {
            rendered = known.orElseGet(() -> scan(rendering.get()));
        } catch (LimitException e) {
            return broken(
                    source,
                    frontMatter,
                    effects,
                    markup.map().placeOf(e.line(), e.column()).failure("limit", e.problem()));
        }
        // Decoding the kept bytes again would cost a tenth of what the engine did.
        Supplier<String> html = known.isEmpty() ? () -> rendering.get().html() : rendered::html;
        AfterParseEvent event = new AfterParseEvent(host, source, effects, html, markup, engine, rendering);
        event.fire();
        Content content = afterParsing(rendered, event.changedHtml());
        for (Warning warning : withEarlierLines(content.warnings(), rendered.warnings())) {
            effects.problems()
                    .add(markup.map()
                            .placeOf(warning.line(), warning.column())
                            .warning(warning.code(), warning.message()));
        }
        Optional<ParsedPage.EngineResult> kept = Optional.empty();
        if (keepsEngineResults || host.isParsedLast(source.path())) {
            kept = Optional.of(new ParsedPage.EngineResult(input, rendered));
        }
        return new ParsedPage(
                source, frontMatter, content, markup.map(), ParsedPage.State.PARSED, effects.finished(), kept);
    }

    private static ParsedPage broken(
            SourceFile source, FrontMatter frontMatter, PageEffects effects, SiteException why) {
        effects.problems().add(why);
        return ParsedPage.withoutContent(source, frontMatter, ParsedPage.State.BROKEN, effects);
    }

    private static Rendering render(AnyMark engine, String text, SourceFile source) {
        try {
            return engine.render(text);
        } catch (SiteException | LimitException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            String where = Arrays.stream(e.getStackTrace())
                    .filter(frame -> frame.getModuleName() == null)
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            throw Location.startOf(source.location())
                    .failure("pattern-failed", "a pattern failed on this page: " + e + where, e);
        }
    }

    private static Content scan(Rendering rendering) {
        return ContentScanner.scan(rendering.html(), Locators.of(rendering), rendering.warnings());
    }

    /** Lets the safe policy clean the content. If it or a plugin changed anything, links and headers are found again. */
    private Content afterParsing(Content rendered, Optional<String> changed) {
        Optional<String> html = settings.policy()
                .cleanedContent(() -> changed.orElseGet(rendered::html))
                .or(() -> changed);
        if (html.isEmpty()) {
            return rendered;
        }
        List<Warning> kept = rendered.warnings().stream()
                .filter(warning -> !warning.code().equals("duplicate-id"))
                .toList();
        return ContentScanner.scan(html.get(), Locators.sameAsIn(rendered), kept);
    }

    /** A warning that is found again in HTML that went through a DOM has no line, but the first one had. */
    private static List<Warning> withEarlierLines(List<Warning> warnings, List<Warning> earlier) {
        if (warnings.isEmpty()) {
            return warnings;
        }
        Map<String, Warning> byMessage = new HashMap<>();
        earlier.forEach(warning -> byMessage.putIfAbsent(warning.message(), warning));
        return warnings.stream()
                .map(warning -> warning.line() > 0 ? warning : byMessage.getOrDefault(warning.message(), warning))
                .toList();
    }
}
