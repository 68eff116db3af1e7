package org.anymark.preview.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Page;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.TextFiles;

/** Writes what a tab is told, as JSON: the site's version, where the tab's page has moved, and the problems. */
final class Status {
    private static final int MOST_SHOWN = 100;
    private static final int LONGEST_LINE = 400;

    /** Writes the fields of one message. */
    private interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private final LiveSite site;
    private final Map<Path, List<String>> sources = new HashMap<>();

    Status(LiveSite site) {
        this.site = site;
    }

    /** Does not wait for the build, which the plugin may be holding up. */
    String ofSlowPlugin(Optional<Diagnostic> slow) {
        return message(json -> write(json, "slow", slow.stream().toList(), _ -> false));
    }

    String ofPage(String urlPath, Optional<String> movedTo) {
        Reload reload = site.reload();
        String path = RequestPath.toFile(urlPath, site.basePath())
                .filter(site::hasSourceFor)
                .orElse(RequestPath.NOT_FOUND);
        // Making the page first shows whether its template still works.
        Optional<ServedFile> served = site.file(path);
        String digest = served.flatMap(ServedFile::html).map(Reload::digestOf).orElse("");
        Optional<Path> source = served.flatMap(page -> page.file().page()).flatMap(Page::file);
        Predicate<Diagnostic> isInSource = found -> source.equals(Optional.of(found.file()));

        // The page's own warnings are current, and the rest are those of the last build that got to its end.
        Set<Diagnostic> own = new LinkedHashSet<>(site.warningsOf(path));
        Set<Diagnostic> warnings = new LinkedHashSet<>(own);
        List<Diagnostic> notes = new ArrayList<>();
        site.lastSuccess().ifPresent(result -> {
            warnings.addAll(
                    result.diagnostics().stream().filter(isInSource.negate()).toList());
            notes.addAll(result.remarks().stream().filter(isInSource).toList());
        });
        return message(json -> {
            json.writeStringField("content", reload.contentVersion());
            json.writeStringField("styles", Integer.toString(reload.styles()));
            json.writeStringField("digest", digest);
            json.writeStringField("movedTo", movedTo.orElse(""));
            write(json, "errors", site.errors(), isInSource);
            write(json, "warnings", warnings, own::contains);
            write(json, "notes", notes, isInSource);
        });
    }

    /** Those of the open page come first, so that they are never cut off. */
    private void write(JsonGenerator json, String name, Collection<Diagnostic> all, Predicate<Diagnostic> isHere)
            throws IOException {
        List<Diagnostic> ordered = new ArrayList<>(all);
        ordered.sort(Comparator.comparing(isHere.negate()::test));
        json.writeObjectFieldStart(name);
        json.writeNumberField("count", all.size());
        json.writeNumberField("countHere", all.stream().filter(isHere).count());
        json.writeArrayFieldStart("shown");
        for (Diagnostic diagnostic : ordered.subList(0, Math.min(MOST_SHOWN, ordered.size()))) {
            List<String> lines = sources.computeIfAbsent(diagnostic.file(), Status::linesOf);
            String line = diagnostic.line() <= lines.size() ? lines.get(diagnostic.line() - 1) : "";
            json.writeStartObject();
            json.writeStringField("file", site.nameOf(diagnostic.file()));
            json.writeNumberField("line", diagnostic.line());
            json.writeNumberField("column", diagnostic.column());
            json.writeStringField("code", diagnostic.code());
            json.writeStringField("message", diagnostic.message());
            json.writeStringField("source", line.substring(0, Math.min(line.length(), LONGEST_LINE)));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String message(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static List<String> linesOf(Path file) {
        try {
            return file.isAbsolute()
                    ? TextFiles.read(file, warning -> {}).lines().toList()
                    : List.of();
        } catch (SiteException notAText) {
            return List.of();
        }
    }
}
