package org.anymark.core.internal.base.problem;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.engine.text.Nearest;

/** The codes of the builder's own diagnostics, against which the {@code diagnostics} setting is checked. */
public final class Codes {
    private static final Set<String> ALWAYS_ERRORS = words("""
            compile exists foreign-file internal io manifest misnamed-settings missing-folder mixed-output no-compiler
            no-pages nothing-to-migrate output pattern-failed patterns plugin-failed
            """);

    private static final Set<String> OTHERS = words("""
            ambiguous-api ambiguous-target annotation broken-html cancelled-page component dangling-symlink dead-link
            deprecated-api duplicate-footnote duplicate-id duplicate-key encoding example header-level ignored-key
            ignored-number include-cycle inherit joined-link limit looks lost-anchor lost-page macro missing-anchor
            missing-api missing-file
            missing-image missing-include missing-page missing-region missing-target misspelt-include no-break-space
            not-a-page not-in-nav outside-content outside-project paragraph-continues redirect reference reserved-folder
            same-url stale-translation summary symlink-loop syntax table-cells template theme two-index-pages
            unclosed-block unclosed-region undefined-footnote undefined-reference undocumented unknown-component unknown-icon
            unknown-key unknown-plugin unknown-tag unsafe unsupported unused-footnote unverified-link windows-name
            wrong-case wrong-value
            """);

    private Codes() {}

    public static boolean isAlwaysError(String code) {
        return ALWAYS_ERRORS.contains(code);
    }

    /** The level of something that is no fault, and so fails nothing unless the settings name it. */
    static Optional<Level> mildLevelOf(String code) {
        return switch (code) {
            case "stale-translation", "unverified-link", "deprecated-api", "ignored-key" -> Optional.of(Level.NOTE);
            case "undocumented" -> Optional.of(Level.OFF);
            default -> Optional.empty();
        };
    }

    /** The known key that an unknown one is a slip of. */
    public static Optional<String> misspeltAs(String key) {
        Set<String> known = keys();
        if (known.contains(key)) {
            return Optional.empty();
        }
        // A plugin's code may well share a word with one of ours, so only a slip of a letter or two counts.
        return new Nearest(known).to(key).filter(near -> Math.abs(near.length() - key.length()) <= 2);
    }

    /** Every key that the setting gives a meaning, but for those of plugins. */
    public static Set<String> keys() {
        Set<String> keys = new TreeSet<>(OTHERS);
        keys.addAll(ALWAYS_ERRORS);
        keys.add(Levels.DEFAULT);
        for (LinkKind kind : LinkKind.values()) {
            keys.add(kind.key());
        }
        return keys;
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
