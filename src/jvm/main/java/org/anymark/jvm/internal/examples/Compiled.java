package org.anymark.jvm.internal.examples;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a compiler made of a {@link Program}.
 *
 * @param names in the order of the code; only Java's are known
 * @param executable empty if the program has errors or does not run
 */
record Compiled(List<Finding> findings, List<NameUse> names, Optional<Executable> executable) {
    /** @param classes by their binary names; all programs of one compiler run share this map */
    record Executable(GeneratedSource source, Map<String, byte[]> classes) {}

    static Compiled of(List<Finding> findings) {
        return new Compiled(findings, List.of(), Optional.empty());
    }

    Compiled runningAs(Executable classes) {
        return new Compiled(findings, names, Optional.of(classes));
    }

    boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }
}
