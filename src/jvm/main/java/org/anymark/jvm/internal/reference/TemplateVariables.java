package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.site.model.Html;
import org.anymark.site.model.Site;
import org.anymark.site.model.SiteTheme;

/**
 * Gives the reference's templates their variables. Sites override those templates, so every key here is a promise, and the
 * manual lists them.
 */
final class TemplateVariables {
    private final Site site;
    private final SiteTheme theme;
    private final Reference reference;
    private final Mentions mentions;

    TemplateVariables(Site site, SiteTheme theme, Reference reference, Mentions mentions) {
        this.site = site;
        this.theme = theme;
        this.reference = reference;
        this.mentions = mentions;
    }

    Map<String, Object> of(ReferencePage page) {
        Map<String, Object> values = new HashMap<>();
        values.put("comment", of(page.comment()));
        values.put(
                "groups", page.groups().stream().map(group -> of(group, page)).toList());
        values.put("item", page.subject().<Object>map(this::of).orElse(Map.of()));
        values.put("parents", page.subject().map(this::parentsOf).orElse(List.of()));
        values.put(
                "inherited",
                page.subject().map(Declaration::inherited).orElse(List.of()).stream()
                        .map(TemplateVariables::of)
                        .toList());
        return values;
    }

    Map<String, Object> of(Declaration declared) {
        Map<String, Object> values = new HashMap<>();
        values.put("kind", declared.kind());
        values.put("name", declared.name());
        values.put("label", declared.label());
        values.put("fullLabel", declared.fullLabel());
        values.put("url", SiteLinks.marked(declared.url()));
        values.put("anchors", declared.target().anchors());
        values.put("signature", new Html(declared.signature()));
        values.put("comment", of(declared.comment()));
        values.put("isDeprecated", declared.target().isDeprecated());
        values.put("sourceUrl", declared.source().flatMap(site::repositoryUrl).orElse(""));
        values.put(
                "guides",
                mentions.of(declared).stream().map(TemplateVariables::of).toList());
        return values;
    }

    private Map<String, Object> of(ReferencePage.Group group, ReferencePage page) {
        List<Object> rows = new ArrayList<>();
        for (List<Declaration> overloads : group.rows()) {
            // A row speaks for the overloads that readers should still use.
            Declaration shown = overloads.stream()
                    .filter(overload -> !overload.target().isDeprecated())
                    .findFirst()
                    .orElse(overloads.getFirst());
            rows.add(Map.of(
                    "title", titleOf(overloads, page),
                    "url", SiteLinks.marked(overloads.getFirst().url()),
                    "kind", shown.kind(),
                    "summary", new Html(summaryOf(shown, page)),
                    "isDeprecated", shown.target().isDeprecated(),
                    "items",
                            page.isOfType() && shown.isMember()
                                    ? overloads.stream().map(this::of).toList()
                                    : List.of()));
        }
        return Map.of("id", group.id(), "title", group.title(), "isOfMembers", group.isOfMembers(), "rows", rows);
    }

    private static String titleOf(List<Declaration> overloads, ReferencePage page) {
        Declaration first = overloads.getFirst();
        if (overloads.size() > 1) {
            return first.name() + "(…)";
        }
        return first.isMember() && !page.isOfType() ? first.fullLabel() : first.label();
    }

    private static String summaryOf(Declaration declared, ReferencePage page) {
        if (page.url().endsWith("/constant-values.html")) {
            return "<code>" + declared.signature() + "</code>";
        }
        if (page.url().endsWith("/deprecated-list.html")
                || declared.comment().summary().isEmpty()) {
            return declared.comment().deprecation();
        }
        return declared.comment().summary();
    }

    private Map<String, Object> of(Comment comment) {
        List<Object> sections = new ArrayList<>();
        for (Comment.Section section : comment.sections()) {
            List<Map<String, Html>> entries = section.entries().stream()
                    .map(entry -> Map.of("name", new Html(entry.name()), "text", new Html(entry.text())))
                    .toList();
            sections.add(Map.of(
                    "title",
                    theme.word(section.word(), section.tag()),
                    "isList",
                    section.isList(),
                    "entries",
                    entries));
        }
        return Map.of(
                "summary",
                new Html(comment.summary()),
                "body",
                new Html(comment.body()),
                "deprecation",
                new Html(comment.deprecation()),
                "copiedFrom",
                new Html(comment.copiedFrom()),
                "sections",
                sections);
    }

    private static Map<String, Object> of(Declaration.Inherited inherited) {
        Map<String, Object> byName =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        for (Declaration.Target member : inherited.members()) {
            byName.putIfAbsent(member.name(), Map.of("name", member.name(), "url", SiteLinks.marked(member.url())));
        }
        return Map.of("supertype", new Html(inherited.supertype()), "members", List.copyOf(byName.values()));
    }

    private static Map<String, Object> of(Mentions.Mention mention) {
        return Map.of(
                "page", mention.page(), "section", mention.section(), "url", SiteLinks.marked("/" + mention.siteUrl()));
    }

    /** The module of a package, or the package of a type and the types around it. */
    private List<Map<String, String>> parentsOf(Declaration declared) {
        List<Map<String, String>> parents = new ArrayList<>();
        for (Declaration parent : declared.kind().equals("package") ? reference.modules() : reference.packages()) {
            if (!declared.owner().isEmpty() && parent.name().equals(declared.owner())) {
                parents.add(Map.of("label", parent.label(), "url", SiteLinks.marked(parent.url())));
                parent.children().stream()
                        .filter(outer -> !outer.kind().equals("package")
                                && declared.name().startsWith(outer.name() + "."))
                        .forEach(outer -> parents.add(Map.of(
                                "label", ApiType.simpleName(outer.name()), "url", SiteLinks.marked(outer.url()))));
            }
        }
        return parents;
    }
}
