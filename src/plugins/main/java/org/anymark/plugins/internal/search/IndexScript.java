package org.anymark.plugins.internal.search;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Writes the files of the index. Each is a script that hands over its JSON, and then its version. */
final class IndexScript {
    /** The brackets, quotes and commas around one entry of a file, roughly. */
    static final int PUNCTUATION_BYTES = 8;

    private static final int USUAL_BYTES = 30_000;
    private static final JsonFactory JSON = new JsonFactory();

    /** Takes a file's path, and what makes its content when that is asked for. */
    interface Output {
        void add(String path, Supplier<byte[]> content);
    }

    interface JsonWriter<T> {
        void write(T value, JsonGenerator json) throws IOException;
    }

    private final Output output;
    private final long version;

    IndexScript(Output output, long version) {
        this.output = output;
        this.version = version;
    }

    /** Adds one numbered file for each part. */
    <T> void addParts(String kind, List<T> parts, JsonWriter<T> writer) {
        for (int i = 0; i < parts.size(); i++) {
            add(kind + "-" + i, parts.get(i), writer);
        }
    }

    <T> void add(String name, T value, JsonWriter<T> writer) {
        output.add(Search.FOLDER + name + ".js", () -> {
            ByteArrayOutputStream script = new ByteArrayOutputStream(USUAL_BYTES);
            try (JsonGenerator json = JSON.createGenerator(script)) {
                json.writeRaw("anymarkSearch.receive(\"" + name + "\",");
                writer.write(value, json);
                json.writeRaw("," + version + ");\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return script.toByteArray();
        });
    }

    /** Fills each part up to a size. An item that is larger gets a part of its own. */
    static <T> List<List<T>> split(List<T> items, int limit, ToIntFunction<T> sizeOf) {
        List<List<T>> parts = new ArrayList<>();
        int room = 0;
        for (T item : items) {
            int size = sizeOf.applyAsInt(item);
            if (size > room) {
                parts.add(new ArrayList<>());
                room = limit;
            }
            parts.get(parts.size() - 1).add(item);
            room -= size;
        }
        return parts;
    }

    /** Lists the key of each part's first item, by which the browser finds the part that it needs. */
    static <T> void writeStarts(String kind, List<List<T>> parts, Function<T, Object> key, JsonGenerator json)
            throws IOException {
        json.writeArrayFieldStart(kind);
        for (List<T> part : parts) {
            json.writeObject(key.apply(part.get(0)));
        }
        json.writeEndArray();
    }

    static void writeStrings(List<String> strings, JsonGenerator json) throws IOException {
        json.writeArray(strings.toArray(String[]::new), 0, strings.size());
    }
}
