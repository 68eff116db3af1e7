package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;

/** Writes the package and the imports of a program's source file. */
final class FileHeader {
    private final List<Fragment> packages = new ArrayList<>();
    private final List<Fragment> imports = new ArrayList<>();

    /** The names that the program's own types would have in files of their own. */
    private final Set<String> ownTypes = new HashSet<>();

    private final String enclosingClass;

    /** @param enclosingClass the class that holds the program's types, without its package */
    FileHeader(List<Fragment> fragments, String enclosingClass) {
        this.enclosingClass = enclosingClass;
        String packageName = "";
        for (Fragment fragment : fragments) {
            if (fragment.is(Kind.PACKAGE)) {
                packages.add(fragment);
                packageName = fragment.qualifiedName();
            } else if (fragment.is(Kind.IMPORT)) {
                imports.add(fragment);
            } else if (fragment.is(Kind.TYPE)) {
                ownTypes.add(packageName + "." + fragment.name());
            }
        }
    }

    /** A program is one file, so the first package that it names counts. */
    String packageName() {
        return packages.isEmpty() ? "" : packages.getFirst().qualifiedName();
    }

    void writeTo(GeneratedSource source, List<String> importsOfSettings) {
        if (!packages.isEmpty()) {
            Fragment first = packages.get(0);
            source.copy(first, first.declaration().head(), first.declaration().end())
                    .add("\n");
        }
        Set<String> importedNames = new HashSet<>();
        for (Fragment declaration : imports) {
            writeImport(declaration, source);
            importedNames.add(lastName(declaration.qualifiedName()));
        }
        // Java refuses two imports of one simple name, so the example's own wins.
        for (String name : importsOfSettings) {
            boolean isShadowed = !name.endsWith("*") && importedNames.contains(lastName(name));
            if (!isShadowed && !name.startsWith("kotlin ")) {
                source.addImportOfSettings("import " + name + ";");
            }
        }
    }

    /** An import from one of the program's own types must lead to where that type is now. */
    private void writeImport(Fragment declaration, GeneratedSource source) {
        int start = declaration.startOfQualifiedName();
        int end = declaration.declaration().end();
        StringBuilder name = new StringBuilder();
        for (int index = start; index < end && !packages.isEmpty(); index++) {
            name.append(declaration.tokens().text(index));
            if (declaration.tokens().isWord(index) && ownTypes.contains(name.toString())) {
                source.copy(declaration, declaration.declaration().first(), start);
                source.add(packageName() + "." + enclosingClass + ".");
                source.copy(declaration, index, end).add("\n");
                return;
            }
        }
        source.copy(declaration).add("\n");
    }

    private static String lastName(String qualifiedName) {
        return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    }
}
