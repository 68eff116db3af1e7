package org.anymark.plugins.internal.includes;

import org.anymark.site.model.Options;

/** The {@code directives} setting: which of the {@code {{#name argument}}} directives run. The others are text. */
enum Directives {
    NONE,
    INCLUDE,
    MDBOOK;

    static Directives of(Options options) {
        String written = options.text("directives", "include");
        return switch (written) {
            case "none" -> NONE;
            case "include" -> INCLUDE;
            case "mdbook" -> MDBOOK;
            default ->
                throw options.locationOf("directives")
                        .failure("wrong-value", "'directives' must be include, mdbook or none, not '" + written + "'");
        };
    }

    boolean runs(String name) {
        return this == MDBOOK || (this == INCLUDE && name.equals("include"));
    }
}
