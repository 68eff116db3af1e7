package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anymark.jvm.internal.examples.Fence;
import org.anymark.site.model.Diagnostic;

/**
 * All that the sources say. It is immutable, and the same for all of a site's languages.
 *
 * @param docFiles by their paths in the reference
 * @param examples the marked ones of each comment
 */
record Reference(
        Comment overview,
        List<Declaration> modules,
        List<Declaration> packages,
        Map<String, SourceFile> docFiles,
        ReferenceIndex index,
        List<List<Fence>> examples,
        List<Diagnostic> warnings) {

    List<Declaration> types() {
        return packages.stream()
                .flatMap(declared -> declared.children().stream())
                .toList();
    }

    /** Each module, package, type and member. */
    List<Declaration> all() {
        List<Declaration> all = new ArrayList<>(modules);
        all.addAll(packages);
        for (Declaration type : types()) {
            all.add(type);
            all.addAll(type.children());
        }
        return all;
    }
}
