package org.anymark.core.internal.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Entry;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.engine.text.Nearest;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.model.Location;

/**
 * A view of a value that notes in {@link ConfigFiles} what is read through it.
 *
 * @param path the keys that lead to the value from the top of its file, joined by dots
 */
record TrackedValue(ConfigFiles files, String path, String key, Location keyPlace, Value content)
        implements ConfigValue {

    static Value contentOf(ConfigValue value) {
        if (value instanceof TrackedValue tracked) {
            return tracked.content;
        }
        throw new IllegalArgumentException("a ConfigValue must come from the Project");
    }

    @Override
    public Location location() {
        return (isText() ? content.place() : keyPlace);
    }

    @Override
    public boolean isSet() {
        return !content.isNothing() || tag().isPresent();
    }

    @Override
    public boolean isText() {
        return content instanceof Scalar && !content.isNothing();
    }

    @Override
    public boolean isTable() {
        return content instanceof Table;
    }

    @Override
    public Optional<String> tag() {
        return files.tagOf(content);
    }

    @Override
    public boolean hasKey(String name) {
        return children().containsKey(name);
    }

    @Override
    public TrackedValue get(String name) {
        files.keysAskedFor(content).add(name);
        return child(name);
    }

    private TrackedValue child(String name) {
        Entry entry = children().getOrDefault(name, new Entry(keyPlace, new Scalar("", true, keyPlace)));
        String childPath = path.isEmpty() ? name : path + "." + name;
        return new TrackedValue(files, childPath, name, entry.keyPlace(), entry.value());
    }

    private Map<String, Entry> children() {
        return content instanceof Table table ? table.entries() : Map.of();
    }

    @Override
    public List<ConfigValue> entries() {
        return children().keySet().stream().<ConfigValue>map(this::get).toList();
    }

    @Override
    public List<ConfigValue> items() {
        if (content instanceof Items list) {
            return list.items().stream().<ConfigValue>map(this::item).toList();
        }
        return isSet() ? List.of(this) : List.of();
    }

    private TrackedValue item(Value item) {
        return new TrackedValue(files, path, key, item.place(), item);
    }

    @Override
    public String text(String fallback) {
        reportIfCode();
        files.markRead(content);
        return content.isNothing() ? fallback : content.asText(key);
    }

    @Override
    public boolean flag(boolean fallback) {
        reportIfCode();
        files.markRead(content);
        return content.isNothing() ? fallback : content.asFlag(key);
    }

    @Override
    public void ignore(String... keys) {
        for (String ignored : keys) {
            get(ignored).ignoreAll();
        }
    }

    @Override
    public void ignoreAll() {
        files.markRead(content);
    }

    @Override
    public void unsupported(String what, String effect) {
        ignoreAll();
        files.project().unsupported(location(), what, effect);
    }

    @Override
    public void reportUnknownKeys() {
        for (TrackedValue unknown : keysNeverAskedFor()) {
            unknown.ignoreAll();
            String message = "the unknown setting '" + unknown.path + "' has no effect" + hintFor(unknown.key);
            files.project().warn(unknown.keyPlace, "unknown-key", message);
        }
    }

    /** Reports the outermost parts of this value that were not read. */
    void reportUnread() {
        if (files.isRead(content) || isEmpty()) {
            return;
        }
        if (isCode()) {
            reportIfCode();
        } else if (content instanceof Items list) {
            list.items().forEach(item -> item(item).reportUnread());
        } else if (content instanceof Table table) {
            keysNeverAskedFor().forEach(unknown -> unknown.reportAsWithoutEffect(hintFor(unknown.key)));
            table.entries().keySet().forEach(name -> child(name).reportUnread());
        } else {
            reportAsWithoutEffect("");
        }
    }

    private boolean isCode() {
        return tag().equals(Optional.of(ConfigFiles.CODE_TAG));
    }

    private void reportIfCode() {
        if (isCode() && !files.isRead(content)) {
            unsupported("code in '" + path + "'", "it is not run, so it has no effect");
        }
    }

    private void reportAsWithoutEffect(String hint) {
        ignoreAll();
        files.project().unsupported(keyPlace, "the setting '" + path + "'", "it has no effect" + hint);
    }

    private List<TrackedValue> keysNeverAskedFor() {
        Set<String> asked = files.keysAskedFor(content);
        List<TrackedValue> others = new ArrayList<>();
        for (String name : children().keySet()) {
            TrackedValue child = child(name);
            if (!asked.contains(name) && !child.isEmpty() && !files.isRead(child.content)) {
                others.add(child);
            }
        }
        return others;
    }

    private boolean isEmpty() {
        if (content instanceof Table table) {
            return table.entries().isEmpty();
        }
        return items().isEmpty();
    }

    /** A key that has a word more or less than a known one is most often another setting, so it gets no hint. */
    private String hintFor(String unknownKey) {
        return new Nearest(files.keysAskedFor(content))
                .to(unknownKey)
                .filter(known -> Math.abs(known.length() - unknownKey.length()) <= 2)
                .map(Nearest::didYouMean)
                .orElse("");
    }

    @Override
    public ConfigValue replacedBy(String text) {
        return new TrackedValue(files, path, key, keyPlace, new Scalar(text, true, content.place()));
    }

    @Override
    public ConfigValue inheriting(ConfigValue parent) {
        Value inherited = contentOf(parent);
        return files.replace(content, inherited, merged(inherited.asTable(parent.key()), content.asTable(key)));
    }

    private static Table merged(Table parent, Table child) {
        Map<String, Entry> entries = new LinkedHashMap<>(parent.entries());
        child.entries().forEach((name, entry) -> entries.merge(name, entry, TrackedValue::merged));
        return new Table(entries, child.place());
    }

    private static Entry merged(Entry inherited, Entry own) {
        if (inherited.value() instanceof Table below && own.value() instanceof Table above) {
            return new Entry(own.keyPlace(), merged(below, above), own.hasBareKey());
        }
        return own;
    }
}
