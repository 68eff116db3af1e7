package org.anymark.core.internal.pipeline.configure;

import org.anymark.core.internal.base.data.Value;

/** The setting {@code titleHeader}: what it means that a page opens with a header below level 1. */
public enum TitleHeader {
    /** It gives the page its title, which the theme shows above it. */
    FIRST,
    /** It is only the first of the page's sections, as in MkDocs. */
    H1,
    /** It gives the page its title, and the theme adds no header above it, as in mdBook. */
    ANY;

    static TitleHeader of(Value value) {
        return switch (value.asText("titleHeader")) {
            case "first" -> FIRST;
            case "h1" -> H1;
            case "any" -> ANY;
            default -> throw value.wrong("titleHeader", "first, h1 or any");
        };
    }
}
