package org.anymark.jvm.internal.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.engine.text.Nearest;

/** Tells a name that is gone from ordinary words in brackets, and words the warning. */
final class MissingNames {
    private static final int MOST_LISTED = 8;

    /** As in {@code TeaKettle} and {@code boilAll}. */
    private static final Pattern HUMP = Pattern.compile("\\p{Ll}\\p{Lu}\\p{Ll}");

    private final ApiIndex index;

    MissingNames(ApiIndex index) {
        this.index = index;
    }

    /** The first few, for a message. */
    static String list(List<String> names) {
        String listed =
                names.stream().limit(MOST_LISTED).map(name -> "'" + name + "'").collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? listed + " and " + (names.size() - MOST_LISTED) + " more" : listed;
    }

    /** Why a name that matches nothing is a mistake, or empty if it may well be ordinary text. */
    Optional<String> explain(ApiName name, boolean isExplicit) {
        if (name.isFileName()) {
            return Optional.empty();
        }
        List<ApiType> owners = index.types(name.owner());
        if (owners.isEmpty() && !name.hasHash()) {
            // The type exists, so its constructor is what is missing.
            owners = index.types(name.dotted());
        }
        if (!owners.isEmpty()) {
            return Optional.of(missingMember(owners, name));
        }
        boolean endsInMember = name.hasHash() || (name.path().size() > 1 && !isCapitalised(name.last()));
        String type = endsInMember ? name.owner() : name.dotted();
        if (isCapitalised(ApiType.simpleName(type))) {
            return missingType(type, name, isExplicit);
        }
        return name.hasHash() ? Optional.empty() : missingPackageOrFunction(name);
    }

    private static String missingMember(List<ApiType> owners, ApiName name) {
        List<ApiMember> members =
                owners.stream().flatMap(owner -> owner.allMembers().stream()).toList();
        String type = owners.size() == 1
                ? owners.get(0).name()
                : ApiType.simpleName(owners.get(0).name());
        String typed = name.last()
                + name.parameters()
                        .map(types -> "(" + String.join(", ", types) + ")")
                        .orElse("");
        String problem = type + " has no member '" + typed + "'";

        Set<String> names = members.stream().map(ApiMember::name).collect(Collectors.toSet());
        Optional<String> meant =
                names.contains(name.last()) ? Optional.of(name.last()) : new Nearest(names).to(name.last());
        List<String> candidates;
        if (meant.isPresent()) {
            int typedCount = name.parameters().orElse(List.of()).size();
            candidates = spellings(members.stream()
                    .filter(member -> member.name().equals(meant.get()))
                    .sorted(Comparator.comparingInt(
                            member -> Math.abs(member.parameters().size() - typedCount))));
        } else {
            candidates = spellings(
                    owners.stream().flatMap(owner -> owner.declared().stream()).sorted(likeliestFirst(name)));
        }
        if (meant.isPresent() && candidates.size() == 1) {
            return problem + Nearest.didYouMean(candidates.get(0));
        }
        return candidates.isEmpty() ? problem : problem + "; it has " + list(candidates);
    }

    /** A member that was renamed has kept its parameters, and often the start of its name. */
    private static Comparator<ApiMember> likeliestFirst(ApiName typed) {
        Comparator<ApiMember> byParameters = Comparator.comparing(
                member -> !typed.parameters().map(member::takes).orElse(true));
        return byParameters.thenComparingInt(member ->
                -Arrays.mismatch(member.name().toCharArray(), typed.last().toCharArray()));
    }

    private static List<String> spellings(Stream<ApiMember> members) {
        return members.map(ApiMember::spelling).distinct().toList();
    }

    private Optional<String> missingType(String type, ApiName name, boolean isExplicit) {
        String simple = Signatures.withoutPackage(type);
        boolean isCall = name.parameters().isPresent() && name.path().size() > 1;
        boolean isMarkedAsCode = name.hasBackticks() || name.hasHash() || isCall;
        boolean isMeant;
        if (simple.length() < type.length()) {
            String packageName = type.substring(0, type.length() - simple.length() - 1);
            isMeant = isMarkedAsCode
                    || index.owns(packageName)
                    || type.startsWith("java.")
                    || !index.types(simple).isEmpty();
        } else if (isMarkedAsCode) {
            // Not `NOTE`, nor README#usage.
            isMeant = isCall || !type.equals(type.toUpperCase(Locale.ROOT));
        } else {
            boolean isNoOrdinaryWord =
                    isExplicit || name.path().size() > 1 || HUMP.matcher(type).find();
            isMeant = isNoOrdinaryWord && index.nearestName(simple).isPresent();
        }
        return isMeant ? Optional.of("the API has no type '" + type + "'" + hint(simple)) : Optional.empty();
    }

    private Optional<String> missingPackageOrFunction(ApiName name) {
        String typed = name.dotted();
        if (name.path().size() > 1) {
            if (!index.owns(typed)) {
                return Optional.empty();
            }
            String hint = index.nearestPackage(typed).map(Nearest::didYouMean).orElseGet(() -> hint(name.last()));
            return Optional.of("the API has no '" + typed + "'" + hint);
        }
        boolean isCode = name.parameters().isPresent() || HUMP.matcher(typed).find();
        if (!isCode
                || index.allFunctions().isEmpty()
                || (!name.hasBackticks() && index.nearestName(typed).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of("the API has no function or property '" + typed + "' outside a type" + hint(typed));
    }

    /** For a name with no package: the same name elsewhere, or else a similar one. */
    private String hint(String name) {
        List<String> elsewhere =
                index.types(name).stream().map(ApiType::fullName).sorted().toList();
        if (elsewhere.size() > 1) {
            return "; it has " + list(elsewhere);
        }
        return elsewhere.stream()
                .findFirst()
                .or(() -> index.jdk().commonType(name).map(ApiType::fullName))
                .or(() -> index.nearestName(name))
                .map(Nearest::didYouMean)
                .orElse("");
    }

    private static boolean isCapitalised(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
    }
}
