package org.anymark.site.event;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.anymark.site.model.Location;

/**
 * Fires for each written or added page, after front matter is taken off and includes are put in. The text and the
 * front matter's texts may change.
 */
public interface BeforeParsePage extends ParseEvent {
    /** The markup, with {@code \n} between lines. */
    String text();

    /** Replaces the markup. Diagnostics keep their places best if the number of lines stays the same. */
    void setText(String text);

    /** The markup, with the places where its parts were written. */
    SourcedText markup();

    /** Replaces the markup. Later diagnostics point at the places where its parts were written. */
    void setMarkup(SourcedText markup);

    /**
     * Reads a file that the page includes, by the rules of {@code {{#include}}}: it must lie in the project, the preview
     * watches it, and a page's own directives and snippets are put in. Front matter stays.
     *
     * @param file absolute
     * @param askedAt where a file that is missing or refused is reported, in which case nothing is returned
     */
    Optional<SourcedText> readInclude(Path file, Location askedAt);

    /** Reports a warning at an offset of {@link #text()}, in whichever file that part came from. */
    void warn(int offset, String message);

    /** Where an offset of {@link #text()} was written, in whichever file that part came from. */
    Location locate(int offset);

    /**
     * Runs the markup as a template, in the sandbox that themes run in, and puts the result in its place. Later diagnostics
     * still point at the lines that were written. A mistake in the template is an error of the page.
     *
     * @param variables what the template sees, besides the variables that plugins have added
     */
    void runAsTemplate(Map<String, Object> variables);

    /**
     * Runs one text of the front matter, such as {@code title}, as a template. With a mistake it stays as it was typed, and
     * gets the warning {@code macro}.
     */
    void runAsTemplate(String key, Map<String, Object> variables);

    /**
     * Like {@link #runAsTemplate(Map)}, for a page that was written in Jinja for MkDocs. Its title and its label in the setting
     * {@code nav} are run too. What cannot be run stays as it was typed, with the warning {@code macro}.
     */
    void runAsJinja(Map<String, Object> variables, JinjaRules rules);

    /**
     * Publishes the page at another address than its path gives it. Links to its file follow. Under {@code links: output},
     * its links that name no file start at the folder of this address.
     *
     * @param path from the site's root, not encoded and without {@code .html}, such as {@code guide/install}. With a slash
     *     at its end, or empty, it makes the page that folder's own. With {@code .html} it names that very file, whatever
     *     the setting {@code urls} says.
     * @throws IllegalArgumentException if the path leaves the site
     */
    void setAddress(String path);

    /** The front matter as it stands. */
    Map<String, Object> frontMatter();

    /** Sets one key of the front matter, such as {@code title}. It is too late for {@code draft}. */
    void setFrontMatter(String key, String value);

    /** Changes each text under one key of the front matter, such as {@code hero}, at any depth. The keys below it are texts too. */
    void editFrontMatter(String key, UnaryOperator<String> edit);
}
