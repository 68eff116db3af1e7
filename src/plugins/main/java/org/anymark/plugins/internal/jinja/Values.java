package org.anymark.plugins.internal.jinja;

import java.util.List;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.model.Html;

/**
 * What all values have in common. Python's types are {@code Boolean}, {@code Long}, {@code Double}, {@code String},
 * {@code List} and classes of this package here. {@link Html} is text that is marked as safe, and a {@link Numeral} is a
 * decimal of the site's data, which also serves as the text that was typed.
 */
final class Values {
    private Values() {}

    static boolean isTrue(Object value) {
        return switch (value) {
            case Boolean flag -> flag;
            case None _ -> false;
            case Numeral numeral when numeral.digits().isEmpty() -> true;
            case Number _, Numeral _ -> Arithmetic.numberOf(value).doubleValue() != 0;
            case String text -> !text.isEmpty();
            case Html html -> !html.text().isEmpty();
            case List<?> _, Sequence _, Dict _, Undefined _ -> lengthOf(value) > 0;
            default -> true;
        };
    }

    static boolean isText(Object value) {
        return value instanceof String || value instanceof Html;
    }

    /** Refuses text that is marked as safe, for which Python has other rules in most places. */
    static String textOf(Object value) {
        if (value instanceof String || value instanceof Numeral) {
            return value.toString();
        }
        throw CannotRun.expected("plain text", value);
    }

    /** The new text, marked as safe if the value that it was made from is. */
    static Object markedLike(Object value, String text) {
        return value instanceof Html ? new Html(text) : text;
    }

    static int lengthOf(Object value) {
        return switch (value) {
            case String _, Html _, Numeral _ -> Texts.lengthOf(value.toString());
            case Dict dict -> dict.size();
            case Generator _ -> throw CannotRun.expected("a list", value);
            default -> itemsAsTheyAre(value).size();
        };
    }

    /** What a loop goes through: items, keys or characters. The caller must not change the list. */
    static List<Object> itemsOf(Object value) {
        List<Object> items = itemsAsTheyAre(value);
        PageRun.spendOnItems(items.size());
        return items;
    }

    /** The same, for a caller that will look at few of the items. */
    @SuppressWarnings("unchecked") // Each list of this package holds any values.
    static List<Object> itemsAsTheyAre(Object value) {
        return switch (value) {
            case List<?> list -> (List<Object>) list;
            case Sequence sequence -> sequence.items();
            case Generator generator -> generator.use();
            case Dict dict -> {
                PageRun.spendOnItems(dict.size());
                yield dict.keys();
            }
            case String text -> {
                PageRun.spendOnItems(5L * text.length());
                yield text.codePoints().<Object>mapToObj(Character::toString).toList();
            }
            case Undefined undefined -> {
                undefined.takeAsEmpty();
                yield List.of();
            }
            default -> throw CannotRun.expected("a list", value);
        };
    }
}
