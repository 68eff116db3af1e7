package org.anymark.core.internal.pipeline.configure;

import org.anymark.core.internal.base.data.Value;

/** The {@code directives} setting: which of the {@code {{#name argument}}} directives run. The others are text. */
public enum Directives {
    NONE,
    INCLUDE,
    MDBOOK;

    static Directives of(Value value) {
        return switch (value.asText("directives")) {
            case "none" -> NONE;
            case "include" -> INCLUDE;
            case "mdbook" -> MDBOOK;
            default -> throw value.wrong("directives", "include, mdbook or none");
        };
    }

    public boolean runs(String name) {
        return this == MDBOOK || (this == INCLUDE && name.equals("include"));
    }
}
