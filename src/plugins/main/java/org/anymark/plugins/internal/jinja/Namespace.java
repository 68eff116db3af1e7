package org.anymark.plugins.internal.jinja;

import java.util.HashMap;
import java.util.Map;

/** What {@code namespace()} makes, or what {@code import} finds in a file. */
final class Namespace implements Members.WithFields {
    private final Map<String, Object> fields = new HashMap<>();

    Map<String, Object> fields() {
        return fields;
    }

    @Override
    public Object field(String name) {
        return Scope.known(fields.getOrDefault(name, Undefined.member(name)));
    }
}
