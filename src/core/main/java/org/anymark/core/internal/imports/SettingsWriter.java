package org.anymark.core.internal.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Entry;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.internal.shared.Unquoted;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Writes settings as YAML that reads back the same, with a blank line around each key that takes several lines. */
public final class SettingsWriter {
    private static final DumpSettings STYLE = DumpSettings.builder()
            .setSchema(new CoreSchema())
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setSplitLines(false)
            .build();

    /** The order in which {@code site.yml} is best read: short and common keys first, long lists last. */
    private static final List<String> ORDER = List.of("""
            title description url language languages content static extensions home urls links indexes toc listings lenient strict checkHtml
            directives titleHeader frontMatter repo dialect snippets theme plugins exclude drafts unlisted unchecked diagnostics
            extra redirects nav
            """.strip().split("\\s+"));

    private SettingsWriter() {}

    public static String write(Table settings) {
        List<Map.Entry<String, Entry>> entries =
                new ArrayList<>(settings.entries().entrySet());
        entries.sort(Comparator.comparingInt(entry -> rankOf(entry.getKey())));
        StringBuilder yaml = new StringBuilder();
        boolean previousWasLong = false;
        for (Map.Entry<String, Entry> entry : entries) {
            String lines = yamlOf(entry.getKey(), entry.getValue().value());
            boolean isLong = lines.lines().count() > 1;
            if (!yaml.isEmpty() && (isLong || previousWasLong)) {
                yaml.append('\n');
            }
            yaml.append(lines);
            previousWasLong = isLong;
        }
        return yaml.toString();
    }

    private static int rankOf(String key) {
        return ORDER.contains(key) ? ORDER.indexOf(key) : ORDER.size();
    }

    private static String yamlOf(String key, Value value) {
        boolean listsOnlyNames =
                List.of("dialect", "frontMatter", "indexes", "extensions").contains(key);
        FlowStyle listStyle = listsOnlyNames ? FlowStyle.FLOW : FlowStyle.BLOCK;
        Node pair = node(Table.empty(value.place()).with(key, value), listStyle);
        return new Present(STYLE)
                .emitToString(new Serialize(STYLE).serializeOne(pair).iterator());
    }

    private static Node node(Value value, FlowStyle listStyle) {
        if (value instanceof Table table) {
            List<NodeTuple> pairs = new ArrayList<>();
            table.entries()
                    .forEach((key, entry) ->
                            pairs.add(new NodeTuple(scalar(key, entry.hasBareKey()), node(entry.value(), listStyle))));
            return new MappingNode(Tag.MAP, pairs, FlowStyle.BLOCK);
        }
        if (value instanceof Items list) {
            List<Node> items =
                    list.items().stream().map(item -> node(item, listStyle)).toList();
            return new SequenceNode(Tag.SEQ, items, listStyle);
        }
        if (value.isNothing()) {
            return new ScalarNode(Tag.NULL, "null", ScalarStyle.PLAIN);
        }
        Value.Scalar scalar = (Value.Scalar) value;
        return scalar(scalar.value(), scalar.bare());
    }

    /** Keeps quotes, and their absence, where they decide whether {@code 1.5} is a number or {@code no} is false. */
    private static Node scalar(String text, boolean isBare) {
        if (!Unquoted.mayMeanMore(text)) {
            return text(text);
        }
        if (!isBare) {
            return new ScalarNode(Tag.STR, text, ScalarStyle.SINGLE_QUOTED);
        }
        return new ScalarNode(STYLE.getSchema().getScalarResolver().resolve(text, true), text, ScalarStyle.PLAIN);
    }

    /** Tabs, odd spaces and control characters survive any editor only as escapes. */
    private static Node text(String text) {
        boolean escaped =
                text.chars().anyMatch(c -> Character.isISOControl(c) || (c > ' ' && Character.isSpaceChar(c)));
        return new ScalarNode(Tag.STR, text, escaped ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
    }
}
