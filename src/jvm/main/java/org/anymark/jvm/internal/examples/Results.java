package org.anymark.jvm.internal.examples;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What some slow work last gave for each program. The preview keeps this from build to build, and so compiles and runs
 * only the programs that have changed.
 */
final class Results<T> {
    interface Work<T, E extends Exception> {
        /** Returns the results in the programs' order. */
        List<T> on(List<Program> programs) throws E;
    }

    private final Map<Program, T> known = new HashMap<>();
    private Object knownBasis = List.of();

    /**
     * Returns the results of these programs, and forgets those of all others.
     *
     * @param basis all else that the results depend on
     */
    synchronized <E extends Exception> Map<Program, T> of(Set<Program> programs, Object basis, Work<T, E> work)
            throws E {
        if (!basis.equals(knownBasis)) {
            known.clear();
            knownBasis = basis;
        }
        known.keySet().retainAll(programs);
        List<Program> changed =
                programs.stream().filter(program -> !known.containsKey(program)).toList();
        List<T> results = changed.isEmpty() ? List.of() : work.on(changed);
        for (int i = 0; i < changed.size(); i++) {
            known.put(changed.get(i), results.get(i));
        }
        return Map.copyOf(known);
    }
}
