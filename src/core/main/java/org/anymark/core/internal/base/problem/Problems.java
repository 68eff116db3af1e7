package org.anymark.core.internal.base.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;
import org.anymark.site.model.SiteException;

/**
 * Collects diagnostics from any thread. A build's own collection judges each warning by the {@code diagnostics}
 * setting. Others keep what they are given as it is, and are added to the build's later.
 */
public final class Problems implements Consumer<Diagnostic> {
    private final Map<Diagnostic, Level> levels = new ConcurrentHashMap<>();
    private final Map<Diagnostic, Set<LinkKind>> linkKinds = new ConcurrentHashMap<>();
    private final Map<Diagnostic, Throwable> causes = new ConcurrentHashMap<>();
    private final Set<String> notes = new ConcurrentSkipListSet<>();
    private volatile Levels setting = Levels.UNCHANGED;
    private volatile boolean hasErrors;

    /** Applies to the warnings that are added from now on. */
    public void judgeBy(Levels diagnosticsSetting) {
        setting = diagnosticsSetting;
    }

    @Override
    public void accept(Diagnostic diagnostic) {
        add(diagnostic);
    }

    public void add(Diagnostic diagnostic) {
        add(diagnostic, Set.of());
    }

    /** Adds a diagnostic about a link of these kinds. */
    public void add(Diagnostic diagnostic, Set<LinkKind> kinds) {
        boolean isError = diagnostic.severity() == Severity.ERROR;
        Level level = isError ? Level.ERROR : setting.of(diagnostic.code(), kinds);
        if (level == Level.ERROR) {
            levels.put(asError(diagnostic), level);
            hasErrors = true;
        } else if (level != Level.OFF) {
            levels.put(diagnostic, level);
        }
        if (!kinds.isEmpty()) {
            linkKinds.put(diagnostic, kinds);
        }
    }

    /** Adds a failure's errors, and keeps the exception behind them. */
    public void add(SiteException failure) {
        addAll(failure.diagnostics());
        Throwable cause = failure.getCause();
        if (cause != null) {
            causes.put(failure.diagnostics().get(0), cause);
        }
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            add(diagnostic);
        }
    }

    public void addAll(Problems others) {
        for (Diagnostic diagnostic : others.levels.keySet()) {
            add(diagnostic, others.linkKinds.getOrDefault(diagnostic, Set.of()));
        }
        causes.putAll(others.causes);
        notes.addAll(others.notes);
    }

    /** Adds a message about the build as a whole, which fails nothing. */
    public void note(String message) {
        notes.add(message);
    }

    public boolean isEmpty() {
        return levels.isEmpty();
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    /** Whether there is something at this level or a stricter one. */
    public boolean reaches(Level level) {
        return levels.values().stream().anyMatch(found -> found.compareTo(level) <= 0);
    }

    /** The errors and warnings about one file. */
    public List<Diagnostic> in(Path file) {
        return sorted(
                (diagnostic, level) -> level != Level.NOTE && diagnostic.file().equals(file));
    }

    /** The errors and warnings. */
    public List<Diagnostic> sorted() {
        return sorted((diagnostic, level) -> level != Level.NOTE);
    }

    public List<Diagnostic> errors() {
        return hasErrors ? sorted((diagnostic, level) -> level == Level.ERROR) : List.of();
    }

    /** The warnings that count only as notes. */
    public List<Diagnostic> remarks() {
        return sorted((diagnostic, level) -> level == Level.NOTE);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The exceptions behind diagnostics. */
    public Map<Diagnostic, Throwable> causes() {
        return Map.copyOf(causes);
    }

    private List<Diagnostic> sorted(BiPredicate<Diagnostic, Level> isWanted) {
        if (levels.isEmpty()) {
            return List.of();
        }
        List<Diagnostic> wanted = new ArrayList<>();
        levels.forEach((diagnostic, level) -> {
            if (isWanted.test(diagnostic, level)) {
                wanted.add(diagnostic);
            }
        });
        Collections.sort(wanted);
        return List.copyOf(wanted);
    }

    private static Diagnostic asError(Diagnostic found) {
        return new Diagnostic(
                found.file(), found.line(), found.column(), Severity.ERROR, found.code(), found.message());
    }
}
