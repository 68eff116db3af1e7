package org.anymark.site.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parsed and linked page. It is immutable and safe from any thread. */
public interface Page extends Source {
    /** Why a page exists. */
    enum Kind {
        /** Somebody wrote it, or a plugin added it. */
        CONTENT,
        /** The generated list of a folder that has no page of its own. */
        LISTING,
        /** The page that a host shows for an unknown address. */
        NOT_FOUND,
        /** The page that {@code home} names, published a second time at the root. */
        COPY,
        /** A {@link GeneratedPage}. */
        GENERATED
    }

    /** Why this page exists. */
    Kind kind();

    /** The page's {@linkplain Site site URL}. */
    String url();

    /** The full address that search engines should know the page by, if the site's {@code url} is set. */
    default Optional<String> canonical() {
        return Optional.empty();
    }

    /** The title, as plain text. */
    String title();

    /** The front matter's {@code description}, or an empty string. */
    String description();

    /** Whether the front matter marks the page as a draft. */
    boolean isDraft();

    /** The front matter: maps, lists, booleans, whole numbers as {@code Long}, and text as typed. */
    Map<String, Object> frontMatter();

    /** The headers that have an id, in order. */
    List<Header> headers();

    /**
     * The content as HTML, with links resolved and without the theme. It is made anew on each call. In
     * {@code BuildFinished} it is the finished content, with components, icons and all else that plugins did before the
     * theme was applied. A generated page gives an empty string.
     */
    String content();

    /** The other pages that the content links to, each once, in order of the first link. */
    List<Page> linkedPages();

    /** Turns a site URL into a link that works from this page. A full address comes back unchanged. */
    String relativeUrl(String siteUrl);

    /** The page in each of the site's languages, the original first. It is empty if the site has only one. */
    default List<PageLanguage> languages() {
        return List.of();
    }

    /**
     * Whether this is a translation whose original was committed after it. The first call in a build reads git's history,
     * and without that, or in a safe build, it is false.
     */
    default boolean isOutOfDate() {
        return false;
    }

    /** For a translation, the id of each header by that of the original's header in the same position. */
    default Map<String, String> translatedHeaderIds() {
        return Map.of();
    }

    /** The text that a plugin attached to the page under this name while it was parsed. */
    default Optional<String> attachment(String name) {
        return Optional.empty();
    }
}
