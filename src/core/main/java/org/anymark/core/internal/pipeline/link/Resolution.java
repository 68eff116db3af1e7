package org.anymark.core.internal.pipeline.link;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.anymark.core.internal.pipeline.discover.Route;

/**
 * What became of a link.
 *
 * @param url a site URL, a fragment or a full address; empty to leave the link as it was typed
 * @param label the target's text, for a link that has none of its own
 * @param idInOriginal present if the link names a header of the original, and got the one at its position in the translation
 */
record Resolution(
        String url,
        Optional<Route> route,
        Supplier<String> label,
        Optional<Finding> finding,
        Optional<String> idInOriginal) {
    Resolution(String url, Optional<Route> route, Supplier<String> label, Optional<Finding> finding) {
        this(url, route, label, finding, Optional.empty());
    }

    /**
     * Something wrong with a link. Its message is put off, because suggestions cost time and the preview may not ask.
     *
     * @param unlessPublished an output path that mends the link if a plugin adds it; or empty
     * @param isLeftOut whether the target is there, but is a draft or excluded
     */
    record Finding(String code, Supplier<String> message, String unlessPublished, BooleanSupplier isLeftOut) {}

    static Resolution to(String url, String label) {
        return new Resolution(url, Optional.empty(), () -> label, Optional.empty());
    }

    Resolution withFinding(String code, Supplier<String> message) {
        return withFinding(new Finding(code, message, "", () -> false));
    }

    Resolution withFinding(Finding found) {
        return new Resolution(url, route, label, Optional.of(found));
    }

    Resolution pairedWith(String originalId) {
        return new Resolution(url, route, label, finding, Optional.of(originalId));
    }
}
