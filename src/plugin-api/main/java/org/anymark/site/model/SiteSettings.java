package org.anymark.site.model;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What is known of a site before its pages are read. The builder implements this; later versions may add methods. */
public interface SiteSettings {
    /** The {@code title} setting. Without one it is "Documentation", and on a {@link Site} the home page's title. */
    String title();

    /** The {@code description} setting, or an empty string. */
    String description();

    /** The address that the site is published at, ending in a slash. */
    Optional<String> url();

    /** The language tag, {@code en} unless set. */
    String language();

    /** The {@code extra} setting: maps, lists, booleans, whole numbers as {@code Long}, and text as typed. */
    Map<String, Object> extra();

    /** The values that a build tool, {@code --variable} or a program gave, by names such as {@code project.version}. */
    default Map<String, String> variables() {
        return Map.of();
    }

    /** The site's folder, absolute. */
    Path folder();

    /**
     * The site URL of the folder that all of the site's languages share: an empty string for the original, and
     * {@code ../} for a translation, which is published in a folder of its own.
     */
    default String sharedRoot() {
        return "";
    }

    /** Where this language is in the output: an empty string for the original, and else a folder such as {@code de/}. */
    default String languageFolder() {
        return "";
    }

    /** The folder that holds the pages, absolute. It may be the site's own. */
    default Path contentFolder() {
        return folder();
    }

    /** Whether this is a safe build, in which nothing outside the site may be read. */
    boolean isSafe();

    /** The web address of a line of a file in the site's repository, if {@code repo} is set and the project has the file. */
    default Optional<String> repositoryUrl(Location line) {
        return Optional.empty();
    }
}
