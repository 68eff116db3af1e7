package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.anymark.engine.pattern.LinkTarget;
import org.anymark.engine.pattern.ReferencePattern;
import org.anymark.jvm.internal.api.ApiDeclarations;
import org.anymark.jvm.internal.api.ApiIndex;
import org.anymark.jvm.internal.api.ApiMember;
import org.anymark.jvm.internal.api.ApiReferences;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.jvm.internal.reference.Declaration.Target;
import org.anymark.site.model.Diagnostic;

/** Finds declarations by the names that pages give them, such as {@code Kettle#boil(int)}. */
final class ReferenceIndex {
    private final Map<String, Declaration> byUrl = new HashMap<>();
    private final ApiIndex names;
    private final ApiReferences references;

    /** @param otherApis their names are found too, unless the sources have the same */
    ReferenceIndex(List<Declaration> packages, List<ApiDeclarations> otherApis) {
        Map<String, String> packageUrls = new HashMap<>();
        List<ApiType> types = new ArrayList<>();
        for (Declaration declared : packages) {
            packageUrls.put(declared.name(), declared.url());
            byUrl.put(declared.url(), declared);
            for (Declaration type : declared.children()) {
                types.add(apiTypeOf(type));
                byUrl.put(type.url(), type);
                type.children().forEach(member -> byUrl.put(member.url(), member));
            }
        }
        List<ApiDeclarations> all = new ArrayList<>(otherApis);
        all.addFirst(new ApiDeclarations(packageUrls, types, List.of()));
        names = new ApiIndex(all);
        references = new ApiReferences(names);
    }

    ApiIndex names() {
        return names;
    }

    /** The pattern that links names in pages. */
    ApiReferences references() {
        return references;
    }

    Optional<Declaration> at(String url) {
        return Optional.ofNullable(byUrl.get(url));
    }

    /** @param warnings gets the code and the message of a mistake */
    Optional<String> urlOf(String name, BiConsumer<String, String> warnings) {
        return references.resolve(new Question(name, warnings)).map(LinkTarget::destination);
    }

    /** Words the warning as it would be for a page, with the same hints. */
    Diagnostic explain(CommentLinks.Broken link) {
        List<String> messages = new ArrayList<>();
        boolean isKnown =
                urlOf(link.name(), (_, message) -> messages.add(message)).isPresent();
        String message = "the link to '" + link.typed() + "' leads nowhere";
        if (isKnown && !link.name().contains("#")) {
            message += "; import the type, or write its package";
        } else if (!isKnown && !messages.isEmpty()) {
            message = messages.getFirst();
        }
        return link.location().warning("missing-api", message);
    }

    private static ApiType apiTypeOf(Declaration type) {
        return new ApiType(
                type.owner(),
                type.name(),
                type.url(),
                type.target().isDeprecated(),
                () -> membersOf(
                        type, type.children().stream().map(Declaration::target).toList()),
                () -> membersOf(
                        type,
                        type.inherited().stream()
                                .flatMap(from -> from.members().stream())
                                .toList()));
    }

    private static List<ApiMember> membersOf(Declaration type, List<Target> targets) {
        List<ApiMember> members = new ArrayList<>();
        for (Target target : targets) {
            // A member from a library without pages exists all the same.
            String url = target.url().isEmpty() ? type.url() : target.url();
            for (String anchor : target.anchors()) {
                members.add(ApiMember.ofAnchor(anchor, ApiType.simpleName(type.name()), url)
                        .deprecatedIf(target.isDeprecated() || type.target().isDeprecated()));
            }
        }
        return members;
    }

    private record Question(String label, BiConsumer<String, String> warnings) implements ReferencePattern.Reference {
        @Override
        public boolean isExplicit() {
            return true;
        }

        @Override
        public void warn(String code, String message) {
            warnings.accept(code, message);
        }
    }
}
