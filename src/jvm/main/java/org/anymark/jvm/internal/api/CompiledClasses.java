package org.anymark.jvm.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.constant.ClassDesc;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.anymark.site.support.FileNames;

/**
 * Says what the class path really has, since generated Javadoc may be older than the code. Maven's Javadoc plugin, for one,
 * can skip its work after a rename. Class files are only read, and never loaded.
 */
final class CompiledClasses {
    static final CompiledClasses NONE = new CompiledClasses(List.of());

    /** What the classes say of a name. */
    enum Verdict {
        PRESENT,
        GONE,
        /** The type, or one of its supertypes, is not on the class path. */
        UNKNOWN
    }

    private final List<Path> classPath;
    private final Map<String, Optional<ClassModel>> byBinaryName = new ConcurrentHashMap<>();

    CompiledClasses(List<Path> classPath) {
        this.classPath = classPath;
    }

    /** A type is gone if its package is there without it. */
    Verdict about(ApiType type) {
        if (classPath.isEmpty()) {
            return Verdict.UNKNOWN;
        }
        if (classOf(binaryNameOf(type)).isPresent()) {
            return Verdict.PRESENT;
        }
        String folder = type.packageName().replace('.', '/');
        boolean hasPackage =
                !folder.isEmpty() && classPath.stream().anyMatch(entry -> hasClasses(entry.resolve(folder)));
        return hasPackage ? Verdict.GONE : Verdict.UNKNOWN;
    }

    /** @param parameters as typed; empty for any member of the name */
    Verdict about(ApiType type, String member, Optional<List<String>> parameters) {
        Verdict ofType = about(type);
        if (ofType != Verdict.PRESENT) {
            return ofType;
        }
        boolean isConstructor = member.equals(ApiType.simpleName(type.name()));
        Verdict ifNotFound = Verdict.GONE;
        List<String> family = new ArrayList<>(List.of(binaryNameOf(type)));
        for (int i = 0; i < family.size(); i++) {
            ClassModel model = classOf(family.get(i)).orElse(null);
            if (model == null) {
                ifNotFound = Verdict.UNKNOWN;
            } else if (declares(model, isConstructor ? "<init>" : member, parameters)) {
                return Verdict.PRESENT;
            } else if (!isConstructor) {
                Stream.concat(model.superclass().stream(), model.interfaces().stream())
                        .map(supertype -> supertype.asInternalName())
                        .filter(name -> !family.contains(name))
                        .forEach(family::add);
            }
        }
        return ifNotFound;
    }

    private static boolean declares(ClassModel model, String name, Optional<List<String>> parameters) {
        for (FieldModel field : model.fields()) {
            if (parameters.isEmpty()
                    && field.fieldName().equalsString(name)
                    && isAccessible(field.flags().flagsMask())) {
                return true;
            }
        }
        for (MethodModel method : model.methods()) {
            if (method.methodName().equalsString(name)
                    && isAccessible(method.flags().flagsMask())
                    && (parameters.isEmpty() || takes(method, parameters.get(), model))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAccessible(int flags) {
        return (flags & (ClassFile.ACC_PUBLIC | ClassFile.ACC_PROTECTED)) != 0;
    }

    private static boolean takes(MethodModel method, List<String> typed, ClassModel owner) {
        List<ClassDesc> erased = method.methodTypeSymbol().parameterList();
        // The constructor of an inner class takes the outer instance first.
        boolean mayHaveOuter = method.methodName().equalsString("<init>")
                && owner.thisClass().asInternalName().contains("$");
        int skipped = erased.size() - typed.size();
        if (skipped != 0 && !(skipped == 1 && mayHaveOuter)) {
            return false;
        }
        for (int i = 0; i < typed.size(); i++) {
            if (!typed.get(i).equals(ApiMember.ANY_TYPE)
                    && !Signatures.match(List.of(typed.get(i)), List.of(nameOf(erased.get(i + skipped))))) {
                return false;
            }
        }
        return true;
    }

    private static String nameOf(ClassDesc type) {
        if (type.isArray()) {
            return nameOf(type.componentType()) + "[]";
        }
        return ApiType.qualify(
                type.isPrimitive() ? "" : type.packageName(), type.displayName().replace('$', '.'));
    }

    private static String binaryNameOf(ApiType type) {
        return ApiType.qualify(type.packageName(), type.name().replace('.', '$'))
                .replace('.', '/');
    }

    private static boolean hasClasses(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.anyMatch(file -> FileNames.name(file).endsWith(".class"));
        } catch (IOException e) {
            return false;
        }
    }

    private Optional<ClassModel> classOf(String binaryName) {
        return byBinaryName.computeIfAbsent(binaryName, this::read);
    }

    /** The loader only serves to search folders, jars and the JDK. It is closed at once, so that no jar stays open. */
    private Optional<ClassModel> read(String binaryName) {
        try (URLClassLoader loader = new URLClassLoader(urls(), ClassLoader.getPlatformClassLoader());
                InputStream in = loader.getResourceAsStream(binaryName + ".class")) {
            return in == null ? Optional.empty() : Optional.of(ClassFile.of().parse(in.readAllBytes()));
        } catch (IOException | IllegalArgumentException e) {
            // A build tool may be writing it right now.
            return Optional.empty();
        }
    }

    private URL[] urls() throws MalformedURLException {
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classPath.get(i).toUri().toURL();
        }
        return urls;
    }
}
