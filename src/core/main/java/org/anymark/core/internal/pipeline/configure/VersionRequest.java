package org.anymark.core.internal.pipeline.configure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.anymark.core.internal.base.versions.VersionName;

/** The version that a site is to be built as, and the aliases that are to move to it. */
public record VersionRequest(String name, List<String> aliases) {
    /** @throws IllegalArgumentException if a name is not that of one plain folder, or is there twice */
    public VersionRequest {
        aliases = aliases.stream().distinct().toList();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String folder : Stream.concat(Stream.of(name), aliases.stream()).toList()) {
            Optional<String> fault = VersionName.fault(folder);
            if (fault.isPresent()) {
                throw new IllegalArgumentException(fault.get());
            }
            if (!seen.add(folder)) {
                throw new IllegalArgumentException("the alias '" + folder + "' needs a name of its own");
            }
        }
    }
}
