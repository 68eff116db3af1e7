package org.anymark.core.internal.pipeline.link;

/**
 * The ways to read a link that is written as a path, in the order in which {@link PathLinks} tries them. The first that
 * finds a page, a file or a redirect wins. The examples stand in {@code guide/install.md}.
 */
enum PathReading {
    /** Under {@code links: output}: markup that names a source exactly, as {@code [Care](care.md)} does. */
    EXACT_SOURCE,

    /** Under {@code links: output}: as a browser reads it on the published page, which is how raw HTML was meant. */
    IN_BROWSER_FIRST,

    /** The usual reading: from the file that holds the link, in any spelling of a page, such as {@code care.html}. */
    FROM_OWN_FILE,

    /** {@code /api/index.html}, if a plugin has added that file. It stands here so that no later guess hides it. */
    ADDED_FILE,

    /** From the page's folder, as the original does in a translation, and as the page would in a file that it includes. */
    FROM_PAGE,

    /** From where a translation really is, such as {@code de/guide/}. */
    FROM_LANGUAGE_FOLDER,

    /** {@code /kettle/care.md}, in a site whose {@code url} ends in {@code /kettle/}. */
    FROM_HOST_ROOT,

    /** {@code /docs/care.md}, since on GitHub a slash starts at the repository's root. */
    FROM_REPOSITORY_ROOT,

    /** From the file that a symbolic link leads to. */
    FROM_LINK_TARGET,

    /** As a browser reads it on the published page: {@code ../care/} with directory addresses. */
    IN_BROWSER,

    /** {@code export} for the file {@code export.html}, which some hosts serve. The link gets the full name. */
    WITHOUT_HTML_EXTENSION,

    /** {@code 100%25.md} for a file that has that very name. */
    NOT_DECODED,

    /** {@code Care.md} for {@code care.md}, with a warning. */
    IGNORING_CASE
}
