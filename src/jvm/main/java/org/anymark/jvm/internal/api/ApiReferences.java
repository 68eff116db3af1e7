package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.engine.pattern.LinkTarget;
import org.anymark.engine.pattern.ReferencePattern;
import org.anymark.jvm.internal.api.CompiledClasses.Verdict;
import org.anymark.site.support.Urls;

/** Links a reference to the one thing in the API that it names, or else says what is wrong with it. */
public final class ApiReferences implements ReferencePattern {
    /**
     * @param spelling a label that names only this
     * @param isGone whether only the Javadoc still has it, and the compiled classes do not
     */
    private record Match(String spelling, String url, boolean isDeprecated, boolean isGone) {}

    private final ApiIndex index;
    private final MissingNames missing;
    private final CompiledClasses classes;

    public ApiReferences(ApiIndex index) {
        this(index, CompiledClasses.NONE);
    }

    ApiReferences(ApiIndex index, CompiledClasses classes) {
        this.classes = classes;
        this.index = index;
        this.missing = new MissingNames(index);
    }

    @Override
    public Optional<LinkTarget> resolve(Reference reference) {
        ApiName name = ApiName.parse(reference.label()).orElse(null);
        if (name == null || (name.isPlainWord() && !reference.isExplicit())) {
            return Optional.empty();
        }
        String typed = reference.label().replace("`", "").replace('\n', ' ');
        List<Match> matches = find(name);
        if (matches.size() == 1) {
            if (matches.getFirst().isGone()) {
                reference.warn(
                        "missing-api",
                        "'" + typed
                                + "' is in the Javadoc, but not in the compiled classes, so the Javadoc is out of date");
            } else if (matches.getFirst().isDeprecated()) {
                reference.warn("deprecated-api", "'" + typed + "' is deprecated");
            }
            return Optional.of(new LinkTarget(matches.getFirst().url(), ""));
        }
        if (matches.isEmpty()) {
            missing.explain(name, reference.isExplicit()).ifPresent(why -> reference.warn("missing-api", why));
        } else {
            String candidates = MissingNames.list(
                    matches.stream().map(Match::spelling).sorted().toList());
            reference.warn("ambiguous-api", "'" + typed + "' could mean " + candidates + "; write the one you mean");
        }
        return Optional.empty();
    }

    /** Dots alone do not tell {@code Kettle.Lid} from {@code Kettle.boil}, so each reading is tried in turn. */
    private List<Match> find(ApiName name) {
        if (name.hasHash()) {
            return members(name.owner(), name);
        }
        List<Match> found =
                name.parameters().isPresent() ? members(name.dotted(), name) : typesOrPackage(name.dotted());
        if (found.isEmpty()) {
            found = members(name.owner(), name);
        }
        if (found.isEmpty()) {
            found = index.functions(name.dotted()).stream()
                    .map(function -> new Match(function.fullName(), function.url(), false, false))
                    .toList();
        }
        return found;
    }

    private List<Match> typesOrPackage(String name) {
        List<ApiType> types = index.types(name);
        if (types.isEmpty()) {
            return index.packageUrl(name).map(url -> new Match(name, url, false, false)).stream()
                    .toList();
        }
        return types.stream()
                .map(type -> new Match(
                        type.fullName(),
                        type.url(),
                        type.isDeprecated(),
                        mayBeStale(type) && classes.about(type) == Verdict.GONE))
                .toList();
    }

    /** Types of one name are no ambiguity if only one of them has the member. */
    private List<Match> members(String typeName, ApiName name) {
        List<Match> matches = new ArrayList<>();
        for (ApiType type : index.types(typeName)) {
            List<ApiMember> members = index.members(type, name.last(), name.parameters());
            for (ApiMember member : members) {
                Optional<List<String>> parameters = name.parameters().map(member::withoutTypeVariables);
                boolean isGone = mayBeStale(type) && classes.about(type, name.last(), parameters) == Verdict.GONE;
                matches.add(new Match(
                        type.fullName() + "#" + member.fullSpelling(), member.url(), member.isDeprecated(), isGone));
            }
            // The page is right, and has only got ahead of the Javadoc.
            if (members.isEmpty()
                    && mayBeStale(type)
                    && classes.about(type, name.last(), name.parameters()) == Verdict.PRESENT) {
                matches.add(new Match(type.fullName() + "#" + name.last(), type.url(), false, false));
            }
        }
        return matches;
    }

    /** Pages on the web may well be of another release than the classes. */
    private static boolean mayBeStale(ApiType type) {
        return type.isFromJavadoc() && !Urls.isExternal(type.url());
    }
}
