package org.anymark.engine;

import java.util.function.Predicate;

/**
 * Makes the ids of headers. The engine asks for each header that has no id of its own, in the order of the document, once
 * the ids that the writer set are taken. If {@link #unique} returns an id that is taken, the engine numbers it.
 *
 * <p>One rule serves every document of an engine, so it must be safe to call from many threads.
 */
@FunctionalInterface
public interface HeaderIdRule {
    /** The id for a header with this text, if no other has it. */
    String slug(String plainText);

    /** The slug if it is free, or else a variant that is. By default the first free of {@code -2}, {@code -3}, ... */
    default String unique(String slug, Predicate<String> taken) {
        return StandardIdRule.ANYMARK.unique(slug, taken);
    }

    /** AnyMark's rule: {@code 2. Set-up v1.0} gives {@code set-up-v1.0}, and a second one gets {@code -2}. */
    static HeaderIdRule anymark() {
        return StandardIdRule.ANYMARK;
    }

    /** GitHub's rule: {@code 2. Set-up v1.0} gives {@code 2-set-up-v10}, and a second one gets {@code -1}. */
    static HeaderIdRule github() {
        return StandardIdRule.GITHUB;
    }

    /** mdBook's rule: like GitHub's, but it trims the text, drops accents that stand alone, and never gives an empty id. */
    static HeaderIdRule mdBook() {
        return StandardIdRule.MDBOOK;
    }

    /** Maven Site's rule: {@code Set up: v1} gives {@code Set_up.3A_v1}, and a second one gets {@code _1}. */
    static HeaderIdRule doxia() {
        return StandardIdRule.DOXIA;
    }

    /** Python-Markdown's rule: {@code Über & uns} gives {@code uber-uns}, and a second one gets {@code _1}. */
    static HeaderIdRule pythonMarkdown() {
        return StandardIdRule.PYTHON_MARKDOWN;
    }
}
