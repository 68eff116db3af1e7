package org.anymark.plugins.internal.jinja;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variables of a file, of one round of a loop, or of one call of a macro. What is set in there stays in there. */
final class Scope {
    /** The value of a name that a tag would have set if it could be run. Whatever uses it stays text too. */
    static final Object UNKNOWN = new Object();

    /** Of the file that is being rendered. */
    final Blocks blocks;

    private final Function<String, @Nullable Object> outside;
    private final @Nullable Scope parent;
    private final Map<String, Object> own = new HashMap<>();

    /** For each name that was taken from outside the file, whether only scopes inside this one have asked for it. */
    private final Map<String, Boolean> takenOnlyInside = new HashMap<>();

    private int openConditions;

    /** Starts a file. */
    Scope(Function<String, @Nullable Object> outside) {
        this.outside = outside;
        this.parent = null;
        this.blocks = new Blocks(this);
    }

    private Scope(Scope parent) {
        this.outside = parent.outside;
        this.parent = parent;
        this.blocks = parent.blocks;
    }

    static Object known(Object value) {
        if (value == UNKNOWN) {
            throw CannotRun.withoutWarning();
        }
        return value;
    }

    Scope inner() {
        return new Scope(this);
    }

    Object get(String name) {
        Object value = find(name);
        if (value == null) {
            return Globals.function(name).orElse(new Undefined(name, true));
        }
        if (!isSetInFile(name)) {
            takenOnlyInside.put(name, false);
            for (Scope around = parent; around != null; around = around.parent) {
                around.takenOnlyInside.putIfAbsent(name, true);
            }
        }
        return known(value);
    }

    /** A plugin's function counts only where it is called, since a page may well have a variable {@code icon}. */
    Object function(String name) {
        if (find(name) instanceof Callable macro) {
            return macro;
        }
        return PageRun.current().pluginFunction(name).orElseGet(() -> get(name));
    }

    @Nullable
    Object find(String name) {
        Object value = own.get(name);
        if (value != null) {
            return value;
        }
        return parent == null ? outside.apply(name) : parent.find(name);
    }

    private boolean isSetInFile(String name) {
        return own.containsKey(name) || (parent != null && parent.isSetInFile(name));
    }

    void set(String name, Object value) {
        if (own.put(name, value) == null && value != UNKNOWN && openConditions == 0 && wasHiddenInJinja(name)) {
            PageRun.current()
                    .warn("a loop or a macro above has used the site's '" + name
                            + "', which Jinja hides from it because the name is set here; rename this one");
        }
    }

    /** If the first thing that a scope does with a name is to set it, Jinja gives it no value from the scope's start on. */
    private boolean wasHiddenInJinja(String name) {
        return takenOnlyInside.getOrDefault(name, false) && (parent == null || parent.wasHiddenInJinja(name));
    }

    /** Runs a branch of an {@code if}, which has no scope of its own. */
    void conditionally(Runnable branch) {
        openConditions++;
        branch.run();
        openConditions--;
    }

    /** What a file offers to one that imports it. */
    Namespace exports() {
        Namespace exported = new Namespace();
        exported.fields().putAll(own);
        exported.fields().keySet().removeIf(name -> name.startsWith("_"));
        return exported;
    }
}
