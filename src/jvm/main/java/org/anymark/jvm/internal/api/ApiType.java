package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.site.support.Lazy;

/** A documented class, interface or the like. Its members are worked out when a reference first needs them. */
public final class ApiType {
    /**
     * What a type's Javadoc page says of its supertypes.
     *
     * @param supertypes the full names of those that it inherits members from, the nearest first
     * @param typeArguments the simple names in its {@code extends} and {@code implements}
     */
    record Lineage(List<String> supertypes, Set<String> typeArguments) {}

    private static final Comparator<ApiMember> PLAINEST_FIRST = Comparator.comparing(ApiMember::kind)
            .thenComparingInt(member -> member.parameters().size());

    private final String packageName;
    private final String name;
    private final String url;
    private final boolean isDeprecated;
    private final Supplier<List<ApiMember>> declared;
    private final Supplier<List<ApiMember>> inherited;
    private final Optional<Supplier<Lineage>> lineage;

    /**
     * @param name with the types around it, as {@code Kettle.Lid}
     * @param inherited asked only for a name that is not declared, since it may have to read a page
     */
    public ApiType(
            String packageName,
            String name,
            String url,
            boolean isDeprecated,
            Supplier<List<ApiMember>> declared,
            Supplier<List<ApiMember>> inherited) {
        this(packageName, name, url, isDeprecated, declared, inherited, Optional.empty());
    }

    ApiType(
            String packageName,
            String name,
            String url,
            boolean isDeprecated,
            Supplier<List<ApiMember>> declared,
            Supplier<List<ApiMember>> inherited,
            Optional<Supplier<Lineage>> lineage) {
        this.lineage = lineage.map(Lazy::new);
        this.packageName = packageName;
        this.name = name;
        this.url = url;
        this.isDeprecated = isDeprecated;
        this.declared = new Lazy<>(declared);
        this.inherited = new Lazy<>(inherited);
    }

    /** Joins a name to a package, which may be the unnamed one. */
    public static String qualify(String packageName, String name) {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }

    /** What follows the last dot. */
    public static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    String packageName() {
        return packageName;
    }

    String name() {
        return name;
    }

    String fullName() {
        return qualify(packageName, name);
    }

    public String url() {
        return url;
    }

    boolean isDeprecated() {
        return isDeprecated;
    }

    boolean isFromJavadoc() {
        return lineage.isPresent();
    }

    Lineage lineage() {
        return lineage.map(Supplier::get).orElse(new Lineage(List.of(), Set.of()));
    }

    List<ApiMember> declared() {
        return declared.get();
    }

    List<ApiMember> allMembers() {
        List<ApiMember> all = new ArrayList<>(declared.get());
        all.addAll(inherited.get());
        return all;
    }

    /**
     * The members that a reference may mean. A name alone means the field, or else the overload with the fewest
     * parameters. So there are several only if the typed parameters fit types of different packages.
     */
    public List<ApiMember> find(String member, Optional<List<String>> parameters) {
        List<ApiMember> found = select(declared.get(), member, parameters);
        return found.isEmpty() ? select(inherited.get(), member, parameters) : found;
    }

    private static List<ApiMember> select(List<ApiMember> members, String name, Optional<List<String>> parameters) {
        List<ApiMember> named =
                members.stream().filter(member -> member.name().equals(name)).toList();
        if (parameters.isEmpty()) {
            return named.stream().min(PLAINEST_FIRST).stream().toList();
        }
        // Several supertypes may have the same method, and the nearest comes first.
        Map<List<String>, ApiMember> bySignature = new LinkedHashMap<>();
        for (ApiMember member : named) {
            if (member.takes(parameters.get())) {
                bySignature.putIfAbsent(member.parameters(), member);
            }
        }
        ApiMember exact = bySignature.get(parameters.get());
        return exact == null ? List.copyOf(bySignature.values()) : List.of(exact);
    }
}
