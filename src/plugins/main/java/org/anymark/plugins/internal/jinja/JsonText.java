package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.model.Html;

/** The filter {@code tojson}: keys are sorted, and all that is not ASCII or that HTML would read is escaped. */
final class JsonText {
    private final StringBuilder json = new StringBuilder();
    private final Optional<String> indent;

    private JsonText(Optional<String> indent) {
        this.indent = indent;
    }

    /** @param indent is there if each item gets a line of its own */
    static String of(Object value, Optional<String> indent) {
        JsonText text = new JsonText(indent);
        text.write(value, 0);
        return text.json.toString();
    }

    private void write(Object value, int depth) {
        switch (value) {
            case None _ -> append("null");
            case Boolean flag -> append(flag.toString());
            case Number _, Numeral _ -> append(Printing.repr(value));
            case String _, Html _ -> writeString(value.toString());
            case List<?> _ -> writeAll("[", Values.itemsOf(value), item -> write(item, depth + 1), "]", depth);
            case Sequence tuple when tuple.isTuple() -> write(tuple.items(), depth);
            case Dict dict -> {
                List<Object> keys = Values.itemsOf(dict).stream()
                        .sorted(Comparisons::compare)
                        .toList();
                writeAll("{", keys, key -> writeMember(key, dict, depth + 1), "}", depth);
            }
            default -> throw CannotRun.expected("a value that JSON has", value);
        }
    }

    private void writeMember(Object key, Dict dict, int depth) {
        if (!Values.isText(key) && !Arithmetic.isNumber(key)) {
            throw CannotRun.expected("a text or a number as a key", key);
        }
        writeString(Values.isText(key) ? key.toString() : of(key, indent));
        append(": ");
        write(requireNonNull(dict.get(key)), depth);
    }

    private void writeAll(String opener, List<Object> items, Consumer<Object> writer, String closer, int depth) {
        append(opener);
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                append(indent.isPresent() ? "," : ", ");
            }
            startLine(depth + 1);
            writer.accept(items.get(i));
        }
        if (!items.isEmpty()) {
            startLine(depth);
        }
        append(closer);
    }

    private void startLine(int depth) {
        indent.ifPresent(step -> append("\n" + Texts.repeat(step, depth)));
    }

    private void writeString(String text) {
        append("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\"\\\n\r\t\b\f".indexOf(c);
            if (named >= 0) {
                append("\\" + "\"\\nrtbf".charAt(named));
            } else if (c < ' ' || c > '~' || "<>&'".indexOf(c) >= 0) {
                append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                append(String.valueOf(c));
            }
        }
        append("\"");
    }

    private void append(String text) {
        Texts.append(json, text);
    }
}
