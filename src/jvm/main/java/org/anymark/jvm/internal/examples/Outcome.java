package org.anymark.jvm.internal.examples;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What happened when a {@link Program} ran.
 *
 * @param printed by each part that was started
 * @param values by {@link ValueComment#key}; of a line that is passed many times, the first two that differ
 * @param thrown by the index of the part
 * @param problem why the last part that was started did not end properly, or an empty string
 */
record Outcome(List<String> printed, Map<String, List<Value>> values, Map<Integer, Thrown> thrown, String problem)
        implements Serializable {
    /** @param isText whether it is a string or a character, which may be written in quotes */
    record Value(String text, boolean isText) implements Serializable {}

    /**
     * @param types the binary names of its class and its superclasses
     * @param line in the generated source, or 0 if that is not in the stack trace
     */
    record Thrown(List<String> types, String description, int line) implements Serializable {}
}
