package org.anymark.core.internal.base.problem;

/** The kinds of link that the {@code diagnostics} setting can give a level of their own, whatever is wrong with them. */
public enum LinkKind {
    /** It starts with a slash. */
    ABSOLUTE("absolute-link"),
    /** Its path has no file extension. */
    BARE("bare-link"),
    /** It is written as raw HTML. */
    HTML("html-link"),
    /** Its target is a draft, or a file that is not published. */
    UNPUBLISHED("unpublished-link"),
    /** It stands in {@code nav}, and does not start with a slash. */
    NAV("nav-link"),
    /** It stands in {@code nav}, and starts with a slash. */
    ABSOLUTE_NAV("absolute-nav-link"),
    /** It stands under {@code theme}, as a logo, a style sheet or a link in the header does. */
    THEME("theme-link");

    private final String key;

    LinkKind(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
