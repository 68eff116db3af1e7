package org.anymark.core.internal.host;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;

/**
 * A file of the output that has no route.
 *
 * @param owner who adds it, as a message would name them
 * @param anchors the ids that links may lead to; empty if fragments are not checked
 * @param isShared whether it is the same in all languages
 * @param isTrusted whether a safe build may publish it as it is
 */
public record AddedFile(
        String path,
        Supplier<byte[]> content,
        String owner,
        Location place,
        Optional<Supplier<Set<String>>> anchors,
        boolean isShared,
        boolean isTrusted) {
    /** Stands for the content of a file that a translation does not write. */
    public static final Supplier<byte[]> MADE_BY_ORIGINAL = () -> new byte[0];

    /** A file of the builder's own. */
    public AddedFile(String path, Supplier<byte[]> content, String owner, Location place) {
        this(path, content, owner, place, Optional.empty(), false, true);
    }

    /** The same file, whose content is asked for at most once. */
    public AddedFile remembering() {
        return new AddedFile(path, new Lazy<>(content), owner, place, anchors, isShared, isTrusted);
    }
}
