package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An example that starts afresh, together with those that continue it. */
record Series(List<Example> examples) {
    /** @param number grows with its place on the page */
    record Example(int number, Fence code, Optional<Fence> output) {}

    /** Groups the fences of one page. Each continues the last of its own language, since tabs may show both in turn. */
    static List<Series> allOf(List<Fence> fences) {
        List<List<Example>> groups = new ArrayList<>();
        Map<Boolean, List<Example>> lastByIsKotlin = new HashMap<>();
        for (int i = 0; i < fences.size(); i++) {
            Marks marks = fences.get(i).marks();
            if (marks.isOutput()) {
                continue;
            }
            List<Example> group = lastByIsKotlin.get(marks.isKotlin());
            if (group == null || !marks.has(Marks.CONTINUE)) {
                group = new ArrayList<>();
                groups.add(group);
                lastByIsKotlin.put(marks.isKotlin(), group);
            }
            boolean hasOutput =
                    i + 1 < fences.size() && fences.get(i + 1).marks().isOutput();
            Optional<Fence> output = hasOutput ? Optional.of(fences.get(i + 1)) : Optional.empty();
            group.add(new Example(i, fences.get(i), output));
        }
        List<Series> all = new ArrayList<>();
        for (List<Example> group : groups) {
            all.add(new Series(group));
            // What follows the last fence with 'run' must not run, so the start is a series of its own.
            int end = group.size();
            while (end > 0 && !group.get(end - 1).code().marks().has(Marks.RUN)) {
                end--;
            }
            if (end > 0 && end < group.size()) {
                all.add(new Series(group.subList(0, end)));
            }
        }
        return all;
    }

    Program program() {
        List<Program.Part> parts = new ArrayList<>();
        for (Example example : examples) {
            Marks marks = example.code().marks();
            parts.add(new Program.Part(
                    example.code().text(),
                    marks.has(Marks.RUN),
                    marks.exception().isPresent()));
        }
        return new Program(examples.getFirst().code().marks().isKotlin(), parts);
    }
}
