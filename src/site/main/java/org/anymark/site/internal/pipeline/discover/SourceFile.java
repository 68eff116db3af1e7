package org.anymark.site.internal.pipeline.discover;

import java.nio.file.Path;
import java.util.Optional;
import org.anymark.site.internal.base.text.NaturalOrder;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.Source;

/**
 * A page or an asset.
 *
 * @param location where it is, or for an added page where it would be
 * @param text the markup of a page that a plugin added
 * @param stamp the file's state when it was found
 */
public record SourceFile(String path, Path location, Optional<String> text, FileStamp stamp) implements Source {
    @Override
    public Optional<Path> file() {
        return text.isPresent() ? Optional.empty() : Optional.of(location);
    }

    static int byPath(SourceFile a, SourceFile b) {
        return NaturalOrder.compare(a.path, b.path);
    }
}
