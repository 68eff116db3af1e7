package org.anymark.importers.internal.mkdocs;

import java.util.List;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;

/**
 * Translates {@code validation} into {@code diagnostics}, so that a strict build fails where that of MkDocs does. What
 * MkDocs only mentions, or does not see at all, is {@code tolerated}: it passes a strict build, and fails a check.
 */
final class Validation {
    private static final List<String> CODES_OF_MISSING_TARGETS =
            List.of("missing-page", "missing-image", "missing-file", "outside-content", "wrong-case");
    private static final String WARN = "warn";
    private static final String INFO = "info";
    private static final String IGNORE = "ignore";
    private static final String RELATIVE_TO_DOCS = "relative_to_docs";

    private final ConfigValue validation;
    private final ProjectImport imported;

    Validation(ConfigValue validation, ProjectImport imported) {
        this.validation = validation;
        this.imported = imported;
    }

    void translate() {
        imported.setLevel("default", "tolerated");
        // MkDocs warns of a key that it does not know, too.
        imported.setLevel("unknown-key", "warning");

        String notFound = level("links", "not_found", WARN);
        CODES_OF_MISSING_TARGETS.forEach(code -> set(code, notFound));
        set("missing-anchor", level("links", "anchors", INFO));
        set("bare-link", level("links", "unrecognized_links", INFO));
        String absolute = level("links", "absolute_links", INFO);
        if (!absolute.equals(RELATIVE_TO_DOCS)) {
            set("absolute-link", absolute);
        }
        String atMostInfo = notFound.equals(IGNORE) ? IGNORE : INFO;
        set("unpublished-link", atMostInfo);
        set("html-link", atMostInfo);
        set("theme-link", INFO);

        set("nav-link", level("nav", "not_found", WARN));
        set("absolute-nav-link", absoluteNavLinks());
        String omitted = level("nav", "omitted_files", INFO);
        if (omitted.equals(INFO)) {
            imported.setLevel("not-in-nav", "note");
        } else {
            set("not-in-nav", omitted);
        }
    }

    /** Otherwise MkDocs takes a {@code nav} entry that starts with a slash for something else on the same host. */
    boolean checksAbsoluteNavLinks() {
        return !List.of(INFO, IGNORE).contains(level("nav", "absolute_links", INFO));
    }

    private String absoluteNavLinks() {
        String absolute = level("nav", "absolute_links", INFO);
        return absolute.equals(RELATIVE_TO_DOCS) ? level("nav", "not_found", WARN) : absolute;
    }

    /** A key may stand in its section, or directly under {@code validation} for both sections. */
    private String level(String section, String key, String usual) {
        String forBoth = checked(validation.get(key), usual);
        return checked(validation.get(section).get(key), forBoth);
    }

    private String checked(ConfigValue value, String fallback) {
        String level = value.text(fallback);
        boolean isValid = List.of(WARN, INFO, IGNORE).contains(level)
                || (level.equals(RELATIVE_TO_DOCS) && value.key().equals("absolute_links"));
        if (!isValid) {
            value.unsupported("the level '" + level + "'", "'" + fallback + "' is used; write warn, info or ignore");
            return fallback;
        }
        return level;
    }

    private void set(String code, String mkDocsLevel) {
        String level = switch (mkDocsLevel) {
            case WARN -> "warning";
            case IGNORE -> "off";
            default -> "tolerated";
        };
        imported.setLevel(code, level);
    }
}
