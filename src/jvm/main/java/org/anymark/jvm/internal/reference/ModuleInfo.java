package org.anymark.jvm.internal.reference;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.ProvidesTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.tree.UsesTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a {@code module-info.java} declares.
 *
 * @param exports the packages that every other module may use
 * @param directives those that a user of the module must know, as source text
 * @param start the offset of the declaration in the file, after its comment
 */
record ModuleInfo(
        SourceFile file, String name, Set<String> exports, List<String> directives, boolean isDeprecated, int start) {
    static ModuleInfo of(SourceFile file, ModuleTree module, int start) {
        Set<String> exports = new HashSet<>();
        List<String> directives = new ArrayList<>();
        for (DirectiveTree directive : module.getDirectives()) {
            switch (directive) {
                case ExportsTree export
                when export.getModuleNames() == null ->
                    exports.add(export.getPackageName().toString());
                case RequiresTree _, UsesTree _ ->
                    directives.add(directive.toString().strip());
                case ProvidesTree provides -> directives.add("provides " + provides.getServiceName() + ";");
                default -> {}
            }
        }
        boolean isDeprecated = module.getAnnotations().stream()
                .anyMatch(
                        annotation -> annotation.getAnnotationType().toString().endsWith("Deprecated"));
        return new ModuleInfo(file, module.getName().toString(), exports, directives, isDeprecated, start);
    }

    boolean holds(SourceFile source) {
        return source.location().startsWith(requireNonNull(file.location().getParent()));
    }
}
