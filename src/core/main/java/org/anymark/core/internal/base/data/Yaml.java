package org.anymark.core.internal.base.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value.Entry;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML from the parser's events, which keep text as typed and let us bound depth and alias expansion. */
public final class Yaml {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_ALIASED_VALUES = 100_000;

    /** Gives a meaning to a value with a tag, such as {@code !ENV}. No tag ever runs code. */
    @FunctionalInterface
    public interface Tags {
        Value resolve(String tag, Value value);

        /** Whether a key may be set twice. If so, the last value counts. */
        default boolean allowsRepeated(Scalar key) {
            return false;
        }
    }

    /** A value that has an {@code &name}, with the number of values in it and how deep they are nested. */
    private record Anchored(Value value, int size, int depth) {}

    private final Iterator<Event> events;
    private final Location start;
    private final Tags tags;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int valueCount;
    private int keyCount;
    private int aliasedValues;

    /** The greatest depth that has been reached inside the value that is being read. */
    private int deepest;

    private Yaml(String text, Location start, Tags tags) {
        // With a buffer smaller than the text, the parser copies a long value again for each refill.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        this.events = new Parse(settings).parseString(text).iterator();
        this.start = start;
        this.tags = tags;
    }

    /** Reads a set of keys whose first line is at {@code start}. */
    public static Table read(String text, Location start) {
        return read(text, start, Yaml::refuseTag);
    }

    /** Like {@link #read(String, Location)}, but the last of two equal keys counts. */
    public static Table readWithRepeatedKeys(String text, Location start) {
        return read(text, start, new Tags() {
            @Override
            public Value resolve(String tag, Value value) {
                return refuseTag(tag, value);
            }

            @Override
            public boolean allowsRepeated(Scalar key) {
                return true;
            }
        });
    }

    public static Table read(String text, Location start, Tags tags) {
        Value root = readAnyValue(text, start, tags);
        if (root instanceof Table table) {
            return table;
        }
        throw root.place().failure("syntax", "expected 'key: value' lines, with a space after each colon");
    }

    /** Reads a set of keys, a list or a single value. */
    static Value readAnyValue(String text, Location start) {
        return readAnyValue(text, start, Yaml::refuseTag);
    }

    private static Value readAnyValue(String text, Location start, Tags tags) {
        try {
            return new Yaml(YamlSpacing.mend(text, start), start, tags).document();
        } catch (MarkedYamlEngineException e) {
            throw syntaxError(e, start);
        } catch (ReaderException e) {
            throw SourcedText.of(text, start)
                    .locate(Math.max(0, text.indexOf(e.getCodePoint())))
                    .failure(
                            "syntax",
                            String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw start.failure("syntax", "this is not valid YAML: " + e.getMessage());
        }
    }

    private static SiteException syntaxError(MarkedYamlEngineException e, Location start) {
        String context = Objects.toString(e.getContext(), "");
        if (context.contains("an alias") || context.contains("an anchor")) {
            return place(start, e.getContextMark())
                    .failure("syntax", "a value that starts with '*' or '&' must be in quotes");
        }
        Optional<Mark> mark = e.getProblemMark();
        // The parser notices an unclosed quote or bracket far below the line that opened it, which is the one to mend.
        boolean isUnclosed = context.contains("quoted") || context.contains("flow") || context.contains("simple key");
        if (isUnclosed && e.getContextMark().isPresent()) {
            mark = e.getContextMark();
        }
        return place(start, mark).failure("syntax", "this is not valid YAML: " + explain(e.getProblem()));
    }

    private static Value refuseTag(String tag, Value value) {
        if (tag.equals("tag:yaml.org,2002:str") && value instanceof Scalar scalar) {
            return new Scalar(scalar.value(), false, value.place());
        }
        throw value.place().failure("syntax", "a value that starts with '!' must be in quotes");
    }

    private static String explain(String problem) {
        if (problem.contains("mapping values are not allowed")) {
            return "a colon is out of place; check the indentation, or put the text in quotes";
        }
        if (problem.contains("expected <block end>")) {
            return "this does not line up with the lines above, or a quoted text goes on after its quotes";
        }
        if (problem.contains("cannot start any token")) {
            return "a value that starts with this character must be in quotes";
        }
        if (problem.contains("end of stream")) {
            return "a quote is never closed";
        }
        return problem;
    }

    private Value document() {
        Value root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent node) {
                Value value = value(node, 0);
                if (root != null && !value.isNothing()) {
                    throw value.place().failure("syntax", "a second YAML document starts here; remove the '---' above");
                }
                if (root == null) {
                    root = value;
                }
            }
        }
        if (root == null || root.isNothing()) {
            return Table.empty(start);
        }
        return root;
    }

    private Value value(NodeEvent event, int depth) {
        Location place = place(start, event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), place, depth);
        }
        int valuesBefore = valueCount++;
        if (valueCount - keyCount > StoredValues.MOST_VALUES) {
            throw StoredValues.tooMany(StoredValues.MOST_VALUES, place);
        }
        int deepestBefore = deepest;
        deepest = checkDepth(depth, place);
        Value value;
        Optional<String> tag;
        if (event instanceof ScalarEvent scalar) {
            value = new Scalar(scalar.getValue(), scalar.isPlain(), place);
            tag = scalar.getTag();
        } else if (event instanceof MappingStartEvent mapping) {
            value = table(place, depth);
            tag = mapping.getTag();
        } else {
            value = items(place, depth);
            tag = ((CollectionStartEvent) event).getTag();
        }
        if (tag.isPresent()) {
            value = tags.resolve(tag.get(), value);
        }
        if (event.getAnchor().isPresent()) {
            anchors.put(
                    event.getAnchor().get().getValue(),
                    new Anchored(value, valueCount - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private Value aliased(String name, Location place, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.failure(
                    "syntax", "no '&" + name + "' is complete above; put a text that starts with '*' in quotes");
        }
        valueCount += anchored.size();
        aliasedValues += anchored.size();
        if (aliasedValues > MAX_ALIASED_VALUES) {
            throw place.failure("limit", "aliases expand to more than " + MAX_ALIASED_VALUES + " values");
        }
        deepest = Math.max(deepest, checkDepth(depth + anchored.depth(), place));
        return anchored.value();
    }

    private static int checkDepth(int depth, Location place) {
        if (depth > MAX_DEPTH) {
            throw place.failure("limit", "values are nested more than " + MAX_DEPTH + " deep");
        }
        return depth;
    }

    private Items items(Location place, int depth) {
        List<Value> items = new ArrayList<>();
        for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
            items.add(value((NodeEvent) next, depth + 1));
        }
        return new Items(items, place);
    }

    private Table table(Location place, int depth) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Value> merged = new ArrayList<>();
        for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
            if (!(value((NodeEvent) next, depth + 1) instanceof Scalar key)) {
                throw place.failure("syntax", "a key must be a text; put a value that starts with '{' in quotes");
            }
            keyCount++;
            Value value = value((NodeEvent) events.next(), depth + 1);
            if (key.bare() && key.value().equals("<<")) {
                merged.addAll(value.asList());
                continue;
            }
            Entry earlier = entries.put(key.value(), new Entry(key.place(), value, key.bare()));
            if (earlier != null && !tags.allowsRepeated(key)) {
                throw key.place()
                        .failure(
                                "duplicate-key",
                                "'" + key.value() + "' is already set on line "
                                        + earlier.keyPlace().line());
            }
        }
        merged.forEach(other -> other.asTable("<<").entries().forEach(entries::putIfAbsent));
        return new Table(entries, place);
    }

    private static Location place(Location start, Optional<Mark> mark) {
        if (mark.isEmpty()) {
            return start;
        }
        return new Location(
                start.file(), start.line() + mark.get().getLine(), mark.get().getColumn() + 1);
    }
}
