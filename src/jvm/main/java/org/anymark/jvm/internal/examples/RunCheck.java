package org.anymark.jvm.internal.examples;

import java.util.List;
import org.anymark.site.model.Location;

/** Holds what a series did when it ran against what its page says. */
final class RunCheck {
    private final Outcome outcome;
    private final GeneratedSource source;
    private final Series series;
    private final ExampleWarnings warnings;

    RunCheck(Series series, GeneratedSource source, Outcome outcome, ExampleWarnings warnings) {
        this.series = series;
        this.source = source;
        this.outcome = outcome;
        this.warnings = warnings;
    }

    /** An example that fails hides what follows it, so the check ends there. */
    void report() {
        for (int part = 0; part < series.examples().size(); part++) {
            Series.Example example = series.examples().get(part);
            Fence code = example.code();
            if (part == outcome.printed().size()) {
                warnings.warn(code, code.start(), "this example is never reached, since the one before it returns");
                return;
            }
            boolean isLast = part == outcome.printed().size() - 1;
            boolean hasProblem = isLast && !outcome.problem().isEmpty();
            Outcome.Thrown thrown = outcome.thrown().get(part);
            boolean isMeant = thrown != null && isMeant(thrown, code.marks());
            if (code.marks().has(Marks.RUN)) {
                checkValues(part, code, thrown == null && !hasProblem);
            }
            if (thrown != null && !isMeant) {
                reportException(thrown, code);
                return;
            }
            if (hasProblem) {
                warnings.warn(code, code.start(), outcome.problem());
                return;
            }
            if (thrown == null && code.marks().exception().isPresent()) {
                warnings.warn(code, code.start(), "the example throws nothing" + promiseOf(code));
            }
            if (example.output().isPresent()) {
                checkOutput(example.output().get(), outcome.printed().get(part));
            }
        }
    }

    private void checkValues(int part, Fence code, boolean ranToItsEnd) {
        for (ValueComment comment :
                ValueComment.allIn(code.text(), series.program().tokensOf(part))) {
            List<Outcome.Value> values = outcome.values().getOrDefault(comment.key(part), List.of());
            Location place = code.locate(comment.offset());
            if (values.isEmpty() && ranToItsEnd) {
                warnings.warn(code, place, "this value is not checked, since its line is never reached");
            }
            for (Outcome.Value value : values) {
                if (!comment.states(value)) {
                    String written = comment.written().isEmpty() ? "none" : comment.written();
                    warnings.warn(
                            code,
                            place,
                            "the value is " + ValueComment.spellingOf(value) + ", where the page has " + written);
                    break;
                }
            }
        }
    }

    private void checkOutput(Fence output, String printed) {
        OutputMismatch mismatch = OutputMismatch.between(output.text(), printed).orElse(null);
        if (mismatch == null) {
            return;
        }
        Location place = output.start();
        if (!output.lines().isEmpty()) {
            int line = Math.min(mismatch.line(), output.lines().size() - 1);
            place = output.lines().get(line).origin();
        }
        warnings.warn(output, place, mismatch.message());
    }

    /** A name counts with or without its package, and so does that of a superclass. */
    private static boolean isMeant(Outcome.Thrown thrown, Marks marks) {
        if (marks.exception().isEmpty()) {
            return false;
        }
        String name = "." + marks.exception().get();
        return thrown.types().stream().anyMatch(type -> ("." + type.replace('$', '.')).endsWith(name));
    }

    /** The line may be in an earlier example, which has declared the method that threw. */
    private void reportException(Outcome.Thrown thrown, Fence code) {
        String message =
                "the example throws " + CompilerMessages.withoutWrapper(thrown.description()) + promiseOf(code);
        if (thrown.line() <= 0) {
            warnings.warn(code, code.start(), message);
            return;
        }
        Finding found = source.findingOnLine(thrown.line(), message);
        Fence owner = series.examples().get(found.part()).code();
        int lineStart = owner.text().lastIndexOf('\n', found.offset() - 1) + 1;
        warnings.warn(owner, owner.locate(lineStart), message);
    }

    private static String promiseOf(Fence code) {
        return code.marks()
                .exception()
                .map(name -> ", where its fence names " + name)
                .orElse("");
    }
}
