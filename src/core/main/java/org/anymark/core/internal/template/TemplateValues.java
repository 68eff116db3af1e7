package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.anymark.site.internal.shared.DataList;
import org.anymark.site.internal.shared.DataView;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.model.Html;
import org.jspecify.annotations.Nullable;

/** Converts the values that pass between plugins and Pebble, and bounds what a template makes of them. */
final class TemplateValues {
    private static final int MOST_CHARS = 100 << 20;
    private static final int MOST_ITEMS = 10_000_000;

    private TemplateValues() {}

    static Object forPebble(Object value) {
        return value instanceof Html html ? Templates.markup(html.text()) : DataView.TEMPLATE.of(value);
    }

    /** A plugin gets a decimal as text, also inside a list or a map that the template has made. */
    static Object forPlugin(@Nullable Object value) {
        return switch (value) {
            case null -> "";
            case DataList _ -> DataView.PLUGIN.of(value);
            case List<?> list ->
                list.stream().map(item -> item == null ? null : forPlugin(item)).collect(Collectors.toList());
            case HashMap<?, ?> map -> {
                Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
                copy.replaceAll((_, item) -> item == null ? null : forPlugin(item));
                yield copy;
            }
            default -> DataView.PLUGIN.of(value);
        };
    }

    /** A {@link Numeral} as its number. Any other value stays. */
    static @Nullable Object asNumber(@Nullable Object value) {
        return value instanceof Numeral numeral ? numeral.value() : value;
    }

    /** A {@link Numeral} as it was typed. Any other value stays. */
    static @Nullable Object asText(@Nullable Object value) {
        return value instanceof Numeral numeral ? numeral.text() : value;
    }

    /** A value that is doubled in each round of a loop would soon fill the heap. */
    static void checkSize(long chars, long items) {
        if (chars > MOST_CHARS || items > MOST_ITEMS) {
            throw new IllegalStateException(
                    "this value has grown past " + (MOST_CHARS >> 20) + " MiB of text, or " + MOST_ITEMS + " items");
        }
    }

    /** Checks the size that two texts or lists would have together, before they are joined. */
    static void checkSizeOfBoth(@Nullable Object left, @Nullable Object right) {
        checkSize(charsIn(left) + charsIn(right), itemsIn(left) + itemsIn(right));
    }

    private static long charsIn(@Nullable Object value) {
        return value instanceof String || value instanceof SafeString
                ? value.toString().length()
                : 0;
    }

    private static long itemsIn(@Nullable Object value) {
        return value instanceof Collection<?> items ? items.size() : 0;
    }
}
