package org.anymark.core.internal.base.problem;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The {@code diagnostics} setting: the level of each warning, by its code or by the kind of link that it is about. */
public record Levels(Map<String, Level> byKey) {
    public static final Levels UNCHANGED = new Levels(Map.of());

    /** The key for all warnings that no other key names. */
    static final String DEFAULT = "default";

    public boolean names(String key) {
        return byKey.containsKey(key);
    }

    /** A link's kind wins over the code. A link may be of several kinds, and then the mildest level counts. */
    Level of(String code, Set<LinkKind> kinds) {
        return kinds.stream()
                .map(kind -> byKey.get(kind.key()))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> byKey.getOrDefault(code, unnamed(code)));
    }

    private Level unnamed(String code) {
        return Codes.mildLevelOf(code).orElse(byKey.getOrDefault(DEFAULT, Level.WARNING));
    }
}
