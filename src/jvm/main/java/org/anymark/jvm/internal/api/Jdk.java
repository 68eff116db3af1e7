package org.anymark.jvm.internal.api;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Urls;

/**
 * The packages and types of the running JDK, with links to the public documentation of that same release. So whatever is
 * found here has a page there. Classes are looked at, but never initialised.
 */
final class Jdk {
    private static final String HOME =
            "https://docs.oracle.com/en/java/javase/" + Runtime.version().feature() + "/docs/api/";

    /** Where a hint looks for a type that was typed with no package. */
    private static final List<String> COMMON_PACKAGES = List.of(
            "java.lang",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "java.util.concurrent",
            "java.io",
            "java.nio.file",
            "java.time",
            "java.net");

    private final Lazy<Map<String, Module>> modulesByPackage = new Lazy<>(Jdk::exportedPackages);
    private final Map<Class<?>, ApiType> types = new ConcurrentHashMap<>();

    Optional<String> packageUrl(String name) {
        return moduleOf(name).map(module -> folderOf(module, name) + "package-summary.html");
    }

    Optional<ApiType> type(String fullName) {
        String name = Signatures.withoutPackage(fullName);
        if (name.length() == fullName.length()) {
            return Optional.empty();
        }
        String packageName = fullName.substring(0, fullName.length() - name.length() - 1);
        return moduleOf(packageName)
                .<Class<?>>map(module -> Class.forName(module, packageName + "." + name.replace('.', '$')))
                .filter(Jdk::isDocumented)
                .map(found -> types.computeIfAbsent(found, Jdk::describe));
    }

    Optional<ApiType> commonType(String name) {
        return COMMON_PACKAGES.stream()
                .flatMap(packageName -> type(packageName + "." + name).stream())
                .findFirst();
    }

    private Optional<Module> moduleOf(String packageName) {
        return Optional.ofNullable(modulesByPackage.get().get(packageName));
    }

    private static Map<String, Module> exportedPackages() {
        Map<String, Module> modules = new HashMap<>();
        for (Module module : ModuleLayer.boot().modules()) {
            String name = module.getName();
            boolean hasPages =
                    (name.startsWith("java.") || name.startsWith("jdk.")) && !name.startsWith("jdk.unsupported");
            for (String packageName : module.getPackages()) {
                if (hasPages && module.isExported(packageName)) {
                    modules.put(packageName, module);
                }
            }
        }
        return modules;
    }

    private static ApiType describe(Class<?> type) {
        return new ApiType(
                type.getPackageName(),
                nameOf(type),
                urlOf(type),
                false,
                () -> membersOf(type, type),
                () -> inheritedBy(type));
    }

    private static List<ApiMember> inheritedBy(Class<?> type) {
        List<ApiMember> members = new ArrayList<>();
        List<Class<?>> supertypes = new ArrayList<>();
        Class<?> documentedAt = type;
        for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
            // The members of a hidden class, such as AbstractStringBuilder, are on the page of its subclass.
            if (isDocumented(parent)) {
                documentedAt = parent;
            }
            members.addAll(membersOf(parent, documentedAt));
            supertypes.addAll(List.of(parent.getInterfaces()));
        }
        supertypes.addAll(0, List.of(type.getInterfaces()));
        for (int i = 0; i < supertypes.size(); i++) {
            Class<?> parent = supertypes.get(i);
            members.addAll(membersOf(parent, isDocumented(parent) ? parent : type));
            supertypes.addAll(List.of(parent.getInterfaces()));
        }
        return members;
    }

    private static List<ApiMember> membersOf(Class<?> type, Class<?> documentedAt) {
        List<ApiMember> members = new ArrayList<>();
        String page = urlOf(documentedAt) + "#";
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                members.add(ApiMember.ofAnchor(field.getName(), "", page + Urls.encodeFragment(field.getName())));
            }
        }
        List<Executable> executables = new ArrayList<>(List.of(type.getDeclaredMethods()));
        executables.addAll(List.of(type.getDeclaredConstructors()));
        for (Executable executable : executables) {
            if (isVisible(executable)) {
                String anchor = anchorOf(executable, executable.getGenericParameterTypes());
                String url = page + Urls.encodeFragment(anchor);
                members.add(ApiMember.ofAnchor(anchor, type.getSimpleName(), url));
                // So that add(Object) finds add(E).
                members.add(ApiMember.ofAnchor(
                        anchorOf(executable, executable.getParameterTypes()), type.getSimpleName(), url));
            }
        }
        // Reflection promises no order.
        members.sort(Comparator.comparing(ApiMember::url));
        return members.stream().distinct().toList();
    }

    private static String anchorOf(Executable executable, Type[] parameters) {
        // The constructor of an inner class takes the outer instance first, which its documentation leaves out.
        boolean hasOuter = !(executable instanceof Method)
                && executable.getDeclaringClass().isMemberClass()
                && !Modifier.isStatic(executable.getDeclaringClass().getModifiers())
                && parameters.length == executable.getParameterCount();
        String types =
                Stream.of(parameters).skip(hasOuter ? 1 : 0).map(Jdk::spell).collect(Collectors.joining(","));
        if (executable.isVarArgs()) {
            types = types.substring(0, types.length() - "[]".length()) + "...";
        }
        String name = executable instanceof Method ? executable.getName() : "<init>";
        return name + "(" + types + ")";
    }

    /** An anchor keeps type variables, but no type arguments. */
    private static String spell(Type type) {
        if (type instanceof ParameterizedType generic) {
            return spell(generic.getRawType());
        }
        if (type instanceof GenericArrayType array) {
            return spell(array.getGenericComponentType()) + "[]";
        }
        return type.getTypeName().replace('$', '.');
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && isVisible(member.getModifiers());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isDocumented(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        return isVisible(type.getModifiers())
                && type.getModule().isExported(type.getPackageName())
                && (outer == null || isDocumented(outer));
    }

    private static String nameOf(Class<?> type) {
        return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    }

    private static String urlOf(Class<?> type) {
        return folderOf(type.getModule(), type.getPackageName()) + nameOf(type) + ".html";
    }

    private static String folderOf(Module module, String packageName) {
        return HOME + module.getName() + "/" + packageName.replace('.', '/') + "/";
    }
}
