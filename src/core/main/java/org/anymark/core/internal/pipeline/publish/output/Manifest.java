package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** The record of the files that builds wrote into an output folder. Only those are ever replaced or deleted. */
final class Manifest {
    private static final int VERSION = 1;

    private Manifest() {}

    /** Entries that could not be ours, such as those that point outside the folder, are ignored. */
    static Set<String> read(Path output, boolean force) {
        Path file = output.resolve(Folders.MANIFEST);
        Set<String> files = new HashSet<>();
        if (!Files.exists(file)) {
            return files;
        }
        int version = 0;
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(in)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_NUMBER_INT && "version".equals(json.currentName())) {
                    version = json.getIntValue();
                } else if (token == JsonToken.VALUE_STRING
                        && json.getParsingContext().inArray()
                        && "files".equals(json.getParsingContext().getParent().getCurrentName())
                        && isInside(output, json.getText())
                        && isOurs(json.getText())) {
                    files.add(json.getText());
                }
            }
        } catch (IOException damaged) {
            version = 0;
        }
        if (version == VERSION) {
            return files;
        }
        if (force) {
            return new HashSet<>();
        }
        String why =
                version > VERSION ? "a newer version of anymark-site wrote this manifest" : "this manifest is damaged";
        throw Location.startOf(file)
                .failure(
                        "manifest",
                        why
                                + ", so it is unknown which files are ours; empty the folder, or overwrite them with --force");
    }

    static byte[] format(Collection<String> files) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(oneEntryPerLine());
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeArrayFieldStart("files");
            for (String path : new TreeSet<>(files)) {
                json.writeString(path);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (text + "\n").getBytes(UTF_8);
    }

    /** Lines end alike on every system, so that the output is the same bytes everywhere. */
    private static DefaultPrettyPrinter oneEntryPerLine() {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        return new DefaultPrettyPrinter(separators).withObjectIndenter(indenter).withArrayIndenter(indenter);
    }

    private static boolean isInside(Path output, String path) {
        return FileNames.tryResolve(output, path)
                .filter(file -> file.startsWith(output.normalize()))
                .isPresent();
    }

    static boolean isOurs(String path) {
        String folded = "/" + path.toLowerCase(Locale.ROOT) + "/";
        return SitePaths.isPlain(path) && !folded.contains("/.git/") && !folded.startsWith("/.anymark-");
    }
}
