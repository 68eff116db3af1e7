package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.model.Location;

/**
 * A module, package, type or member, ready to be shown.
 *
 * @param kind Java's keyword for a module, package or type; else {@code constant} for one of an enum, {@code field},
 *     {@code constructor} or {@code method}
 * @param owner the name of what it is declared in, or empty
 * @param label the name, and a method's parameter types
 * @param signature as HTML
 * @param hasValue whether it is a field whose value the compiler knows
 * @param source where it is written, unless that is in a jar
 * @param children a module's packages, a package's types with the nested ones, or a type's members
 */
record Declaration(
        String kind,
        String owner,
        String label,
        Target target,
        String signature,
        Comment comment,
        boolean hasValue,
        Optional<Location> source,
        List<Declaration> children,
        List<Inherited> inherited) {

    /**
     * What it takes to link to a declaration.
     *
     * @param url empty if it has no page
     * @param anchors a member's ids
     */
    record Target(String name, String url, List<String> anchors, boolean isDeprecated) {}

    /** @param supertype its name as HTML */
    record Inherited(String supertype, List<Target> members) {}

    String name() {
        return target.name();
    }

    String url() {
        return target.url();
    }

    boolean isMember() {
        return !target.anchors().isEmpty();
    }

    /** The label with its owner, as {@code Kettle.boil(int)} or {@code com.acme.Kettle}. */
    String fullLabel() {
        return owner.isEmpty() || kind.equals("package") || kind.equals("constructor") ? label : owner + "." + label;
    }

    /** The children by their names, so that overloads stand together. */
    Collection<List<Declaration>> childrenByName() {
        Map<String, List<Declaration>> byName = new LinkedHashMap<>();
        for (Declaration child : children) {
            byName.computeIfAbsent(child.kind + " " + child.name(), _ -> new ArrayList<>())
                    .add(child);
        }
        return byName.values();
    }
}
