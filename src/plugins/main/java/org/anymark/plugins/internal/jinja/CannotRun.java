package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/** Says that a tag or an expression must stay text. Its message ends the sentence "this stays text, because". */
final class CannotRun extends RuntimeException {
    CannotRun(String reason) {
        super(reason, null, false, false);
    }

    /** For what depends on a tag that has had its warning already. */
    static CannotRun withoutWarning() {
        return new CannotRun("");
    }

    Optional<String> warning() {
        String reason = requireNonNull(getMessage());
        return reason.isEmpty() ? Optional.empty() : Optional.of("this stays text, because " + reason);
    }

    static CannotRun expected(String kind, Object value) {
        if (value instanceof Undefined undefined) {
            return undefined.refusal();
        }
        return new CannotRun("it needs " + kind + ", and gets " + Printing.describe(value));
    }

    static CannotRun unsupported(String what) {
        return new CannotRun(what + " is not supported");
    }
}
