package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.anymark.jvm.internal.reference.ReferencePage.Group;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.model.SiteTheme;
import org.anymark.site.support.Urls;

/** Divides a reference into pages, under javadoc's names for them. */
final class ReferencePages {
    private static final List<String> WORDS = List.of(
            "summary",
            "apiTitle",
            "apiModules",
            "apiPackages",
            "apiTypes",
            "apiAllTypes",
            "apiMembers",
            "apiConstants",
            "apiFields",
            "apiConstructors",
            "apiMethods",
            "apiDeprecated");

    private final Reference reference;
    private final String root;
    private final Map<String, String> words;
    private final Map<String, ReferencePage> byPath = new LinkedHashMap<>();
    private final List<GeneratedPage> descriptions = new ArrayList<>();

    ReferencePages(Reference reference, String at, Map<String, String> words) {
        this.reference = reference;
        this.root = "/" + Urls.encodePath(at);
        this.words = words;
        add(new ReferencePage(
                root + "index.html",
                word("apiTitle"),
                Optional.empty(),
                reference.overview(),
                List.of(
                        group("module", "apiModules", reference.modules()),
                        group("package", "apiPackages", reference.packages()))));
        for (Declaration module : reference.modules()) {
            add(module, List.of(group("packages", "apiPackages", module.children())));
        }
        for (Declaration declared : reference.packages()) {
            addPackage(declared);
        }
        List<Declaration> all = reference.all();
        addIndex("allclasses-index.html", "apiAllTypes", reference.types());
        addIndex(
                "deprecated-list.html",
                "apiDeprecated",
                all.stream()
                        .filter(declared -> declared.target().isDeprecated())
                        .toList());
        addIndex(
                "constant-values.html",
                "apiConstants",
                all.stream().filter(Declaration::hasValue).toList());
    }

    /** The theme's words that the pages are made with. */
    static Map<String, String> wordsOf(SiteTheme theme) {
        return WORDS.stream().collect(Collectors.toMap(key -> key, key -> theme.word(key, key)));
    }

    List<GeneratedPage> descriptions() {
        return descriptions;
    }

    Optional<ReferencePage> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The lists across all packages. */
    List<ReferencePage> indexes() {
        return byPath.values().stream()
                .skip(1)
                .filter(page -> page.subject().isEmpty())
                .toList();
    }

    private void addPackage(Declaration declared) {
        List<Declaration> below = reference.packages().stream()
                .filter(other -> other.name().startsWith(declared.name() + "."))
                .toList();
        add(
                declared,
                List.of(
                        group("class", "apiTypes", declared.children()),
                        group("related-package", "apiPackages", below)));
        for (Declaration type : declared.children()) {
            List<Declaration> nested = declared.children().stream()
                    .filter(other -> other.name().startsWith(type.name() + "."))
                    .toList();
            add(
                    type,
                    List.of(
                            group("nested-class", "apiTypes", nested),
                            members("enum-constant", "apiConstants", type, "constant"),
                            members("field", "apiFields", type, "field"),
                            members("constructor", "apiConstructors", type, "constructor"),
                            members("method", "apiMethods", type, "method")));
        }
    }

    /** As with javadoc, a list that would be empty is not written. */
    private void addIndex(String file, String word, List<Declaration> listed) {
        if (listed.isEmpty()) {
            return;
        }
        Map<Boolean, List<Declaration>> byIsMember =
                listed.stream().collect(Collectors.partitioningBy(Declaration::isMember));
        List<Declaration> types = new ArrayList<>(byIsMember.getOrDefault(false, List.of()));
        types.sort(Comparator.comparing(Declaration::name, String.CASE_INSENSITIVE_ORDER));
        add(new ReferencePage(
                root + file,
                word(word),
                Optional.empty(),
                Comment.NONE,
                List.of(
                        group("class", "apiTypes", types),
                        group("member", "apiMembers", byIsMember.getOrDefault(true, List.of())))));
    }

    private void add(Declaration subject, List<Group> groups) {
        add(new ReferencePage(subject.url(), subject.label(), Optional.of(subject), subject.comment(), groups));
    }

    private void add(ReferencePage page) {
        byPath.put(page.path(), page);
        descriptions.add(page.describe(word("summary")));
    }

    private Group group(String id, String word, List<Declaration> declarations) {
        return new Group(id, word(word), declarations.stream().map(List::of).toList());
    }

    private Group members(String id, String word, Declaration type, String kind) {
        return new Group(
                id,
                word(word),
                type.childrenByName().stream()
                        .filter(overloads -> overloads.getFirst().kind().equals(kind))
                        .toList());
    }

    private String word(String key) {
        return words.getOrDefault(key, key);
    }
}
