package org.anymark.api;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.ClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;

/** Asks japicmp what would stop a program that was written against one jar from compiling or running with another. */
final class ApiBreaks {
    private static final Pattern PUBLIC_CLASS = Pattern.compile("org\\.anymark\\.(?!.*\\binternal\\.).*");

    /** The interfaces whose Javadoc says that only the product implements them, and that they may gain methods. */
    private static final Pattern MAY_GROW = Pattern.compile("org\\.anymark\\.(site\\.(event|model)\\.\\w+"
            + "|engine\\.pattern\\.(BlockContext|InlineContext|Line|OpenParagraph|Options|Page))");

    private static final Set<JApiCompatibilityChangeType> GROWTH = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    private ApiBreaks() {}

    /** Returns one line for each break, such as {@code org.anymark.site.SiteBuilder.threads: METHOD_REMOVED}. */
    static List<String> between(Path oldJar, Path newJar) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        ClassFilter isPublic = type -> PUBLIC_CLASS.matcher(type.getName()).matches();
        options.getFilters().getIncludes().add(isPublic);
        // Each side must find supertypes in its own jar, not among the classes that this test runs with.
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(oldJar.toString()));
        options.setNewClassPath(List.of(newJar.toString()));

        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(oldJar.toFile(), "old"), new JApiCmpArchive(newJar.toFile(), "new"))) {
            if (type.getOldClass().isPresent()
                    && !wasHidden(type)
                    && !isInHiddenClass(type.getOldClass().get())) {
                addBreaks(type, breaks);
            }
        }
        return breaks;
    }

    private static void addBreaks(JApiClass type, List<String> breaks) {
        addBreaks(type, "", type, breaks);
        addBreaks(type, " extends", type.getSuperclass(), breaks);
        type.getInterfaces()
                .forEach(part -> addBreaks(type, " implements " + part.getFullyQualifiedName(), part, breaks));
        type.getConstructors().forEach(part -> addBreaks(type, ".<init>", part, breaks));
        type.getMethods().forEach(part -> addBreaks(type, "." + part.getName(), part, breaks));
        type.getFields().forEach(part -> addBreaks(type, "." + part.getName(), part, breaks));
    }

    private static void addBreaks(JApiClass type, String partName, JApiCompatibility part, List<String> breaks) {
        if (part instanceof JApiHasAccessModifier member && wasHidden(member)) {
            return;
        }
        boolean mayGrow = MAY_GROW.matcher(type.getFullyQualifiedName()).matches();
        for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
            boolean isCompatible = change.isBinaryCompatible() && change.isSourceCompatible();
            if (!isCompatible && !(mayGrow && GROWTH.contains(change.getType()))) {
                breaks.add(type.getFullyQualifiedName() + partName + ": " + change.getType());
            }
        }
    }

    private static boolean wasHidden(JApiHasAccessModifier element) {
        return element.getAccessModifier()
                .getOldModifier()
                .filter(access -> access == AccessModifier.PRIVATE || access == AccessModifier.PACKAGE_PROTECTED)
                .isPresent();
    }

    /** A record in an interface is public without saying so, but no program can name it if the interface is not. */
    private static boolean isInHiddenClass(CtClass type) {
        try {
            CtClass outer = type.getDeclaringClass();
            return outer != null && Modifier.isPackage(outer.getModifiers());
        } catch (NotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
