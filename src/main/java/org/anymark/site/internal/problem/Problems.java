package org.anymark.site.internal.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;

/** Collects diagnostics from any thread. */
public final class Problems {
    private final Set<Diagnostic> found = ConcurrentHashMap.newKeySet();
    private volatile boolean hasErrors;

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
        if (diagnostic.severity() == Severity.ERROR) {
            hasErrors = true;
        }
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            add(diagnostic);
        }
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public List<Diagnostic> in(Path file) {
        return found.stream()
                .filter(diagnostic -> diagnostic.file().equals(file))
                .toList();
    }

    public List<Diagnostic> sorted() {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Diagnostic> sorted = new ArrayList<>(found);
        Collections.sort(sorted);
        return List.copyOf(sorted);
    }
}
