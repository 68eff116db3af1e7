package org.anymark.site.model;

/**
 * HTML that templates print as it is, where plain text would be escaped. A template function or filter may return it.
 * Whoever makes one vouches for it, so escape any text that goes into it.
 */
public record Html(String text) {
    @Override
    public String toString() {
        return text;
    }
}
