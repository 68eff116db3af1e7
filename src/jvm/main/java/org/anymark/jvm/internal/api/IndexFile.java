package org.anymark.jvm.internal.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymark.site.model.SiteException;

/** Reads the search index of a generator: a JSON list of flat objects, maybe with some script around it. */
final class IndexFile {
    /** The texts of one object. */
    record Entry(Map<String, String> texts) {
        /** Empty if there is no such key. */
        String get(String key) {
            return texts.getOrDefault(key, "");
        }
    }

    private IndexFile() {}

    static List<Entry> read(ApiFiles files, String path) {
        if (!files.has(path)) {
            throw files.failure("has no " + path + "; generate it again");
        }
        String text = files.text(path);
        try (JsonParser json = new JsonFactory().createParser(text.substring(Math.max(0, text.indexOf('['))))) {
            if (json.nextToken() != JsonToken.START_ARRAY) {
                throw damaged(files, path);
            }
            List<Entry> entries = new ArrayList<>();
            while (json.nextToken() == JsonToken.START_OBJECT) {
                entries.add(readEntry(json));
            }
            return entries;
        } catch (IOException e) {
            throw damaged(files, path);
        }
    }

    private static Entry readEntry(JsonParser json) throws IOException {
        Map<String, String> texts = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken() == JsonToken.VALUE_STRING) {
                texts.put(key, json.getText());
            }
            json.skipChildren();
        }
        return new Entry(texts);
    }

    private static SiteException damaged(ApiFiles files, String path) {
        return files.failure("has a damaged " + path + "; generate it again");
    }
}
