package org.anymark.core.internal.base.versions;

import java.util.HexFormat;
import java.util.StringJoiner;
import org.anymark.core.internal.base.data.Value;

/** Writes JSON in the layout that mike uses, so that a list which it wrote changes only where its content does. */
final class JsonLayout {
    private JsonLayout() {}

    static String format(Value value) {
        return format(value, "\n") + "\n";
    }

    private static String format(Value value, String lineStart) {
        if (value instanceof Value.Scalar scalar) {
            return scalar.bare() ? scalar.value() : quote(scalar.value());
        }
        String inner = lineStart + "  ";
        if (value instanceof Value.Table table) {
            StringJoiner object = new StringJoiner("," + inner, "{" + inner, lineStart + "}").setEmptyValue("{}");
            table.entries().forEach((key, entry) -> object.add(quote(key) + ": " + format(entry.value(), inner)));
            return object.toString();
        }
        StringJoiner array = new StringJoiner("," + inner, "[" + inner, lineStart + "]").setEmptyValue("[]");
        value.asList().forEach(item -> array.add(format(item, inner)));
        return array.toString();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
