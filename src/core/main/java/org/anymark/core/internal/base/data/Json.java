package org.anymark.core.internal.base.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.site.model.Location;
import org.jspecify.annotations.Nullable;

/** Reads JSON, and keeps numbers as they were typed. Comments and trailing commas can mean only one thing, so they pass. */
final class Json {
    private static final int MAX_DEPTH = 64;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final JsonParser parser;
    private final Location start;
    private int valueCount;

    private Json(JsonParser parser, Location start) {
        this.parser = parser;
        this.start = start;
    }

    static Value read(String text, Location start) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new Json(parser, start).document();
        } catch (JsonEOFException e) {
            throw place(start, e.getLocation())
                    .failure("syntax", "this is not valid JSON: a quote or bracket is never closed");
        } catch (JsonProcessingException e) {
            throw place(start, e.getLocation())
                    .failure("syntax", "this is not valid JSON: " + withoutJargon(e.getOriginalMessage()));
        } catch (IOException e) {
            throw Disk.cannot("read this file", start.file(), e);
        }
    }

    private Value document() throws IOException {
        if (parser.nextToken() == null) {
            return Value.Table.empty(start);
        }
        Value root = value(0);
        if (parser.nextToken() != null) {
            throw here().failure("syntax", "a second JSON value starts here; put the values in a list");
        }
        return root;
    }

    private Value value(int depth) throws IOException {
        Location place = here();
        if (depth > MAX_DEPTH) {
            throw place.failure("limit", "values are nested more than " + MAX_DEPTH + " deep");
        }
        if (++valueCount > StoredValues.MOST_VALUES) {
            throw StoredValues.tooMany(StoredValues.MOST_VALUES, place);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> table(place, depth);
            case START_ARRAY -> items(place, depth);
            case VALUE_STRING -> new Value.Scalar(parser.getText(), false, place);
            default -> new Value.Scalar(parser.getText(), true, place);
        };
    }

    private Value items(Location place, int depth) throws IOException {
        List<Value> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Value.Items(items, place);
    }

    private Value table(Location place, int depth) throws IOException {
        Map<String, Value.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Location keyPlace = here();
            parser.nextToken();
            Value.Entry earlier = entries.put(key, new Value.Entry(keyPlace, value(depth + 1)));
            if (earlier != null) {
                throw keyPlace.failure(
                        "duplicate-key",
                        "'" + key + "' is already set on line "
                                + earlier.keyPlace().line());
            }
        }
        return new Value.Table(entries, place);
    }

    private Location here() {
        return place(start, parser.currentTokenLocation());
    }

    private static Location place(Location start, @Nullable JsonLocation location) {
        if (location == null) {
            return start;
        }
        return new Location(start.file(), location.getLineNr(), location.getColumnNr());
    }

    /** Jackson's messages go on to name its own classes and switches. */
    private static String withoutJargon(String message) {
        return message.replaceAll(" \\(code \\d+[^)]*\\)", "")
                .replaceFirst("(?s)(: enable `| \\((for|start marker|consider) ).*", "");
    }
}
