package org.anymark.plugins.internal.addresses;

/**
 * A header that has an anchor, with the text up to the next such header.
 *
 * @param anchor empty for the text above a page's first anchor
 * @param heading the header's words in lower case, without punctuation
 */
record Section(String anchor, String heading, WordTriples text) {
    Section sample() {
        return new Section(anchor, heading, text.sample());
    }
}
