package org.anymark.core.internal.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.anymark.core.internal.base.data.JavaScript;
import org.anymark.core.internal.base.data.Toml;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.model.Location;

/**
 * The settings files that one import has loaded, and what the importer has read of them. Values are told apart by
 * identity, because equal values may stand under different keys.
 */
final class ConfigFiles {
    /** The tag of a value that only running JavaScript would give. */
    static final String CODE_TAG = "code";

    private static final String TEXT_TAG = "tag:yaml.org,2002:str";

    private final Project project;
    private final List<Table> files = new ArrayList<>();
    private final IdentityHashMap<Value, String> tags = new IdentityHashMap<>();
    private final IdentityHashMap<Value, Set<String>> keysAskedFor = new IdentityHashMap<>();
    private final Set<Value> read = Collections.newSetFromMap(new IdentityHashMap<>());

    ConfigFiles(Project project) {
        this.project = project;
    }

    Project project() {
        return project;
    }

    ConfigValue loadToml(String text, Location start) {
        return add(Toml.read(text, start));
    }

    ConfigValue loadYaml(String text, Location start, UnaryOperator<ConfigValue> resolver) {
        return add(Yaml.read(text, start, new Yaml.Tags() {
            @Override
            public Value resolve(String tag, Value value) {
                if (tag.equals(TEXT_TAG)) {
                    return new Scalar(value.asText(tag), false, value.place());
                }
                tags.put(value, tag);
                TrackedValue tagged = new TrackedValue(ConfigFiles.this, tag, tag, value.place(), value);
                return TrackedValue.contentOf(resolver.apply(tagged));
            }

            @Override
            public boolean allowsRepeated(Scalar key) {
                String message = "'" + key.value() + "' is set twice, and only this value counts";
                project.warn(key.place(), "duplicate-key", message);
                return true;
            }
        }));
    }

    ConfigValue loadJavaScript(String text, Location start, Map<String, String> knownCode) {
        JavaScript.Module module = JavaScript.read(text, start, knownCode);
        module.code().forEach(value -> tags.put(value, CODE_TAG));
        for (Location change : module.changes()) {
            project.unsupported(change, "code that changes the settings", "it is not run, so it has no effect");
        }
        if (module.exported() instanceof Table table) {
            return add(table);
        }
        project.unsupported(
                module.exported().place(),
                "a file that exports no plain object",
                "it is not run, so its settings have no effect");
        return add(Table.empty(start));
    }

    /** Puts one table in the place of the two files that it was merged from. */
    @SuppressWarnings("ReferenceEquality") // Another file with the same content must stay.
    ConfigValue replace(Value child, Value parent, Table merged) {
        files.removeIf(file -> file == child || file == parent);
        return add(merged);
    }

    ConfigValue add(Table file) {
        files.add(file);
        return topOf(file);
    }

    private TrackedValue topOf(Table file) {
        return new TrackedValue(this, "", "", file.place(), file);
    }

    Optional<String> tagOf(Value value) {
        return Optional.ofNullable(tags.get(value));
    }

    /** The keys that the importer has looked for in a table, found or not. The caller may add to them. */
    Set<String> keysAskedFor(Value table) {
        return keysAskedFor.computeIfAbsent(table, _ -> new HashSet<>());
    }

    void markRead(Value value) {
        read.add(value);
    }

    boolean isRead(Value value) {
        return read.contains(value);
    }

    void reportUnread() {
        for (Table file : files) {
            topOf(file).reportUnread();
        }
    }
}
