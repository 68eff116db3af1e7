package org.anymark.core.internal.template;

import static java.util.Objects.requireNonNull;

import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.error.ParserException;
import io.pebbletemplates.pebble.node.ForNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Escaping;

/** Pebble as all of a site's templates get it: with data and no Java objects, and with each mistake put at its line. */
final class Sandbox {
    private final TemplateFiles files;
    private final SiteExtension extension;
    private final ErrorMessages messages;
    private final PebbleEngine engine;

    /** @param builder has what is special to this kind of template */
    Sandbox(PebbleEngine.Builder builder, TemplateFiles files, SiteExtension extension) {
        this.files = files;
        this.extension = extension;
        messages = new ErrorMessages(files, extension);
        engine = builder.loader(files)
                .extension(extension)
                .allowOverrideCoreOperators(true)
                .defaultLocale(Locale.ENGLISH)
                .addEscapingStrategy("html", Escaping::html)
                .methodAccessValidator((object, method) -> method.getDeclaringClass() == ForNode.LoopVariables.class)
                .build();
    }

    static PebbleEngine.Builder setup() {
        PebbleLogging.startQuietly();
        return new PebbleEngine.Builder().strictVariables(true);
    }

    void compile(String name) {
        engine.getTemplate(name);
    }

    /** @param occasion ends the message of a mistake that shows only while the template runs */
    void run(String name, Map<String, Object> variables, Templates.Calls calls, Writer out, String occasion) {
        Map<String, Object> visible = calls.plugins().variables();
        visible.putAll(variables);
        visible.replaceAll((key, value) -> TemplateValues.forPebble(value));
        extension.enter(calls);
        try {
            engine.getTemplate(name).evaluate(out, visible, calls.plugins().locale());
        } catch (SiteException | CancellationException e) {
            throw e;
        } catch (ParserException e) {
            throw messages.syntaxError(e, name);
        } catch (Instrumentation.Mistake e) {
            String message = messages.explain(requireNonNull(e.getCause()), visible.keySet());
            String origin = originOfData(e, calls.plugins().siteFolder());
            throw files.placeOf(e.template, e.line).failure("template", message + origin + occasion);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw files.placeOf(name, 1).failure("template", messages.explain(e, visible.keySet()) + occasion);
        } finally {
            extension.leave();
        }
    }

    /** Names the data that a mistake is about, since the template's line does not tell which of many rows it was. */
    private static String originOfData(Instrumentation.Mistake mistake, Path siteFolder) {
        Optional<DataMap> data = mistake.row;
        for (Throwable cause = mistake; cause != null; cause = cause.getCause()) {
            if (cause instanceof DataAttributes.AbsentKey absent && absent.map() instanceof DataMap lacking) {
                data = Optional.of(lacking);
            }
        }
        return data.map(map -> map.origin(siteFolder)).orElse("");
    }
}
