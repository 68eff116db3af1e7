package org.anymark.jvm.internal.examples;

import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The packages that modules on the class path keep to themselves. A reader on the module path cannot use them. */
final class UnexportedPackages {
    private final Map<String, ModuleDescriptor> modulesByPackage = new HashMap<>();

    UnexportedPackages(List<Path> classPath) {
        for (Path entry : classPath) {
            // The finder would take any other folder for one that has modules in it.
            if (!Files.isDirectory(entry) || Files.exists(entry.resolve("module-info.class"))) {
                add(entry);
            }
        }
    }

    private void add(Path entry) {
        try {
            for (ModuleReference found : ModuleFinder.of(entry).findAll()) {
                ModuleDescriptor module = found.descriptor();
                if (!module.isAutomatic()) {
                    module.packages().forEach(name -> modulesByPackage.putIfAbsent(name, module));
                }
            }
        } catch (FindException e) {
            // What cannot be a module is used on the class path, where all packages are open.
        }
    }

    /** Says why code in one package cannot name the types of another, if that is so. */
    Optional<String> objection(String usedPackage, String ownPackage) {
        ModuleDescriptor module = modulesByPackage.get(usedPackage);
        if (module == null || module.packages().contains(ownPackage)) {
            return Optional.empty();
        }
        for (ModuleDescriptor.Exports exports : module.exports()) {
            if (exports.source().equals(usedPackage) && !exports.isQualified()) {
                return Optional.empty();
            }
        }
        return Optional.of("the module " + module.name() + " does not export the package " + usedPackage
                + ", so a reader on the module path cannot compile this");
    }
}
