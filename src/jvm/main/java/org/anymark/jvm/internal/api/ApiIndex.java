package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.engine.text.Nearest;
import org.anymark.site.support.Lazy;

/** Finds packages, types and functions by name, in all sources and in the JDK. Of two with one full name, the first counts. */
public final class ApiIndex {
    private final Jdk jdk = new Jdk();
    private final Map<String, String> packageUrls = new HashMap<>();
    private final Map<String, ApiType> typesByFullName = new LinkedHashMap<>();

    /** By {@code Kettle} and {@code Kettle.Lid}. */
    private final Map<String, List<ApiType>> typesByName = new HashMap<>();

    /** By {@code Lid}. */
    private final Map<String, List<ApiType>> nestedTypesByName = new HashMap<>();

    private final Map<String, ApiDeclarations.TopLevel> functionsByFullName = new LinkedHashMap<>();
    private final Map<String, List<ApiDeclarations.TopLevel>> functionsByName = new HashMap<>();

    /** For each source, the package that holds all of its packages. */
    private final Set<String> rootPackages = new HashSet<>();

    private final Lazy<Nearest> names = new Lazy<>(this::allNames);
    private final Lazy<Nearest> packageNames = new Lazy<>(() -> new Nearest(packageUrls.keySet()));

    public ApiIndex(List<ApiDeclarations> sources) {
        for (ApiDeclarations source : sources) {
            source.packageUrls().forEach(packageUrls::putIfAbsent);
            source.packageUrls().keySet().stream()
                    .reduce(ApiIndex::sharedPackage)
                    .ifPresent(rootPackages::add);
            source.types().forEach(this::add);
            for (ApiDeclarations.TopLevel function : source.functions()) {
                if (functionsByFullName.putIfAbsent(function.fullName(), function) == null) {
                    addTo(functionsByName, function.name(), function);
                }
            }
        }
    }

    Jdk jdk() {
        return jdk;
    }

    Collection<ApiType> allTypes() {
        return typesByFullName.values();
    }

    Collection<ApiDeclarations.TopLevel> allFunctions() {
        return functionsByFullName.values();
    }

    public Optional<String> packageUrl(String name) {
        return Optional.ofNullable(packageUrls.get(name)).or(() -> jdk.packageUrl(name));
    }

    /** A nested type is found by its simple name only if no outer type has that name. */
    public List<ApiType> types(String name) {
        ApiType exact = typesByFullName.get(name);
        if (exact != null) {
            return List.of(exact);
        }
        List<ApiType> found = typesByName.getOrDefault(name, nestedTypesByName.get(name));
        return found != null ? found : jdk.type(name).stream().toList();
    }

    /** Unlike {@link #types}, it takes no other type for one whose name has no package. */
    public Optional<ApiType> type(String fullName) {
        return types(fullName).stream()
                .filter(type -> type.fullName().equals(fullName))
                .findFirst();
    }

    /**
     * Like {@link ApiType#find}, but it also looks into other sources: at supertypes, whose pages may be another module's, and
     * at Kotlin's extensions.
     */
    List<ApiMember> members(ApiType type, String name, Optional<List<String>> parameters) {
        List<ApiMember> found = type.find(name, parameters);
        // Javadoc lists the members of a supertype whose pages it does not know by their names alone.
        if (!found.isEmpty() && !found.getFirst().url().equals(type.url())) {
            return found;
        }
        for (String supertype : type.lineage().supertypes()) {
            ApiType known = typesByFullName.get(supertype);
            List<ApiMember> inherited = known == null ? List.of() : known.find(name, parameters);
            if (!inherited.isEmpty()) {
                return inherited;
            }
        }
        for (ApiMember member : type.allMembers()) {
            if (member.name().equals(name)
                    && parameters.isPresent()
                    && member.takes(parameters.get(), type.lineage().typeArguments())) {
                return List.of(member);
            }
        }
        for (ApiDeclarations.TopLevel function : functionsByName.getOrDefault(name, List.of())) {
            if (function.receiver().equals(type.name()) || function.receiver().equals(type.fullName())) {
                return List.of(ApiMember.allOfName(name, function.url()));
            }
        }
        return found;
    }

    List<ApiDeclarations.TopLevel> functions(String name) {
        ApiDeclarations.TopLevel exact = functionsByFullName.get(name);
        return exact != null ? List.of(exact) : functionsByName.getOrDefault(name, List.of());
    }

    /** Whether the package is one of the sources', or lies under one. A single word, such as {@code com}, is no such parent. */
    public boolean owns(String packageName) {
        if (packageUrls.containsKey(packageName)) {
            return true;
        }
        for (int dot = packageName.lastIndexOf('.');
                dot > packageName.indexOf('.');
                dot = packageName.lastIndexOf('.', dot - 1)) {
            String parent = packageName.substring(0, dot);
            if (packageUrls.containsKey(parent) || rootPackages.contains(parent)) {
                return true;
            }
        }
        return false;
    }

    /** The type or function that was most likely meant by a name with no package. */
    Optional<String> nearestName(String typed) {
        return names.get().to(typed);
    }

    Optional<String> nearestPackage(String typed) {
        return packageNames.get().to(typed);
    }

    private void add(ApiType type) {
        if (typesByFullName.putIfAbsent(type.fullName(), type) != null) {
            return;
        }
        String name = type.name();
        addTo(typesByName, name, type);
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            addTo(nestedTypesByName, name.substring(dot + 1), type);
        }
    }

    private Nearest allNames() {
        Set<String> all = new HashSet<>(typesByName.keySet());
        all.addAll(functionsByName.keySet());
        return new Nearest(all);
    }

    private static <T> void addTo(Map<String, List<T>> lists, String name, T value) {
        lists.computeIfAbsent(name, key -> new ArrayList<>(1)).add(value);
    }

    private static String sharedPackage(String first, String second) {
        String shared = first;
        while (!shared.isEmpty() && !(second + ".").startsWith(shared + ".")) {
            shared = shared.substring(0, Math.max(0, shared.lastIndexOf('.')));
        }
        return shared;
    }
}
