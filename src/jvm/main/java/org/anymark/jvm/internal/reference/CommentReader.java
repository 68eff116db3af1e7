package org.anymark.jvm.internal.reference;

import com.sun.source.doctree.AuthorTree;
import com.sun.source.doctree.DeprecatedTree;
import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.ErroneousTree;
import com.sun.source.doctree.InheritDocTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ProvidesTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.SeeTree;
import com.sun.source.doctree.SinceTree;
import com.sun.source.doctree.SpecTree;
import com.sun.source.doctree.ThrowsTree;
import com.sun.source.doctree.UnknownBlockTagTree;
import com.sun.source.doctree.UsesTree;
import com.sun.source.doctree.VersionTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.anymark.jvm.internal.api.ApiType;
import org.anymark.jvm.internal.reference.Comment.Entry;
import org.anymark.jvm.internal.reference.Comment.Section;
import org.anymark.site.support.Escaping;
import org.jspecify.annotations.Nullable;

/** Puts together the {@link Comment} of one declaration. A method takes each part that it lacks from a method that it overrides. */
final class CommentReader {
    /** The tags that the JDK itself uses and that have become customary, in their order, with the words for their labels. */
    private static final List<Map.Entry<String, String>> NOTES = List.of(
            Map.entry("apiNote", "apiNote"),
            Map.entry("implSpec", "apiImplSpec"),
            Map.entry("implNote", "apiImplNote"));

    /** Picks one part, such as the text for the second parameter, from the comment of a declaration. */
    private interface Part {
        List<? extends DocTree> in(Written comment);
    }

    /** A comment as it stands in the source. A module's stands on a class that is no element of the reference. */
    private record Written(@Nullable Element element, DocTreePath path) {
        <T extends DocTree> List<T> tags(Class<T> kind) {
            return path.getDocComment().getBlockTags().stream()
                    .filter(kind::isInstance)
                    .map(kind::cast)
                    .toList();
        }
    }

    private final CommentWriter.Tools tools;
    private final Hierarchy hierarchy;
    private final @Nullable TypeElement shownIn;
    private final String page;

    /**
     * @param shownIn the type whose page shows the comment
     * @param page that page's address
     */
    CommentReader(CommentWriter.Tools tools, Hierarchy hierarchy, @Nullable TypeElement shownIn, String page) {
        this.tools = tools;
        this.hierarchy = hierarchy;
        this.shownIn = shownIn;
        this.page = page;
    }

    /** For a module or the overview. */
    Comment read(TreePath standIn) {
        List<Written> own = written(null, standIn);
        return read(own, own, Optional.empty());
    }

    Comment read(Element element) {
        List<Written> own = written(element);
        List<Written> chain = new ArrayList<>(own);
        chain.addAll(inheritedBy(element));
        return read(own, chain, Optional.of(element));
    }

    /** An accessor that the compiler has added is described by its record's {@code @param}. */
    Comment readAccessor(RecordComponentElement component) {
        List<Written> record = written(Scope.ownerOf(component));
        Part part = comment -> textOfParameter(comment, component.getSimpleName(), false);
        return new Comment(write(record, part, true), write(record, part, false), "", "", List.of());
    }

    /** @param chain the declaration's own comment, if it has one, and then those that it may inherit from */
    private Comment read(List<Written> own, List<Written> chain, Optional<Element> element) {
        if (chain.isEmpty()) {
            return Comment.NONE;
        }
        List<Section> sections = new ArrayList<>();
        for (Map.Entry<String, String> note : NOTES) {
            sections.add(Section.of(note.getValue(), entriesOfUnknown(own, note.getKey())));
        }
        sections.add(Section.of("apiTypeParameters", parameters(chain, element, true)));
        List<Entry> parameters = new ArrayList<>(parameters(chain, element, false));
        parameters.addAll(strayParameters(own));
        sections.add(Section.of("apiParameters", parameters));
        sections.add(Section.of("apiReturns", entry("", write(chain, CommentReader::textOfReturn, false))));
        sections.add(Section.of("apiThrows", exceptions(own, chain, element)));
        sections.addAll(otherTags(own));
        sections.add(Section.of("apiSince", entries(own, SinceTree.class, SinceTree::getBody)));
        sections.add(Section.of("version", entries(own, VersionTree.class, VersionTree::getBody)));
        sections.add(new Section("apiAuthor", "", entries(own, AuthorTree.class, AuthorTree::getName), true));
        List<Entry> seeAlso = new ArrayList<>(entries(chain.subList(0, 1), SeeTree.class, List::of));
        seeAlso.addAll(entries(own, SpecTree.class, List::of));
        sections.add(new Section("apiSee", "", seeAlso, true));
        return new Comment(
                write(chain, comment -> comment.path().getDocComment().getFirstSentence(), true),
                write(chain, comment -> comment.path().getDocComment().getFullBody(), false),
                write(own, comment -> first(comment.tags(DeprecatedTree.class), DeprecatedTree::getBody), false),
                copiedFrom(own, chain),
                sections);
    }

    private String copiedFrom(List<Written> own, List<Written> chain) {
        for (Written comment : chain) {
            if (comment.path().getDocComment().getFullBody().isEmpty()) {
                continue;
            }
            if (own.contains(comment) || comment.element() == null) {
                return "";
            }
            TypeElement owner = Scope.ownerOf(comment.element());
            Optional<String> url = tools.addresses().ofType(owner);
            return url.isEmpty()
                    ? ""
                    : SignatureWriter.keywordOf(owner) + " " + SiteLinks.link(url, Addresses.nameOf(owner));
        }
        return "";
    }

    private List<Entry> parameters(List<Written> chain, Optional<Element> element, boolean ofTypes) {
        List<? extends Element> parameters = parametersOf(element.orElse(null), ofTypes);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            int position = i;
            // An overridden method may have another name for it.
            Part part = comment -> {
                List<? extends Element> theirs = parametersOf(comment.element(), ofTypes);
                return position < theirs.size()
                        ? textOfParameter(comment, theirs.get(position).getSimpleName(), ofTypes)
                        : List.of();
            };
            entries.addAll(entry("<code>" + parameters.get(i).getSimpleName() + "</code>", write(chain, part, false)));
        }
        return entries;
    }

    /** An {@code @param} often keeps its old name when the parameter is renamed. Its text is still worth reading. */
    private List<Entry> strayParameters(List<Written> own) {
        List<Entry> entries = new ArrayList<>();
        for (Written comment : own) {
            List<Element> known = new ArrayList<>(parametersOf(comment.element(), true));
            known.addAll(parametersOf(comment.element(), false));
            for (ParamTree tag : comment.tags(ParamTree.class)) {
                Name name = tag.getName().getName();
                if (known.stream()
                        .noneMatch(parameter -> parameter.getSimpleName().contentEquals(name))) {
                    entries.addAll(entry(
                            "<code>" + name + "</code>", write(comment, tag.getDescription(), _ -> List.of(), false)));
                }
            }
        }
        return entries;
    }

    private static List<? extends Element> parametersOf(@Nullable Element element, boolean ofTypes) {
        return switch (element) {
            case Parameterizable generic when ofTypes -> generic.getTypeParameters();
            case ExecutableElement method -> method.getParameters();
            case TypeElement type -> type.getRecordComponents();
            case null, default -> List.of();
        };
    }

    private static List<? extends DocTree> textOfParameter(Written comment, Name name, boolean ofType) {
        List<ParamTree> tags = comment.tags(ParamTree.class).stream()
                .filter(tag -> tag.getName().getName().contentEquals(name) && (ofType || !tag.isTypeParameter()))
                .toList();
        return first(tags, ParamTree::getDescription);
    }

    private static List<? extends DocTree> textOfReturn(Written comment) {
        List<ReturnTree> tags = new ArrayList<>(comment.tags(ReturnTree.class));
        List<? extends DocTree> body = comment.path().getDocComment().getFullBody();
        if (!body.isEmpty() && body.getFirst() instanceof ReturnTree inline) {
            tags.add(inline);
        }
        return first(tags, ReturnTree::getDescription);
    }

    /** A comment's own {@code @throws}, and inherited ones for the rest of the method's {@code throws} clause. */
    private List<Entry> exceptions(List<Written> own, List<Written> chain, Optional<Element> element) {
        List<Entry> entries = new ArrayList<>();
        Set<String> undescribed = new LinkedHashSet<>();
        if (element.orElse(null) instanceof ExecutableElement method) {
            method.getThrownTypes().forEach(type -> undescribed.add(ApiType.simpleName(type.toString())));
        }
        for (Written comment : chain) {
            Set<String> described = new HashSet<>();
            for (ThrowsTree tag : comment.tags(ThrowsTree.class)) {
                if (own.contains(comment) || undescribed.contains(nameOf(tag))) {
                    described.add(nameOf(tag));
                    Part part = other -> first(
                            other.tags(ThrowsTree.class).stream()
                                    .filter(theirs -> nameOf(theirs).equals(nameOf(tag)))
                                    .toList(),
                            ThrowsTree::getDescription);
                    entries.add(new Entry(
                            write(comment, List.of(tag.getExceptionName()), part, false),
                            write(comment, tag.getDescription(), part, false)));
                }
            }
            undescribed.removeAll(described);
        }
        return entries;
    }

    private static String nameOf(ThrowsTree tag) {
        return ApiType.simpleName(tag.getExceptionName().getSignature());
    }

    /** Each tag that has no label among the theme's words is shown under its name. */
    private List<Section> otherTags(List<Written> own) {
        Map<String, List<Entry>> byName = new LinkedHashMap<>();
        for (Written comment : own) {
            for (DocTree tree : comment.path().getDocComment().getBlockTags()) {
                switch (tree) {
                    case UnknownBlockTagTree tag ->
                        byName.computeIfAbsent(tag.getTagName(), name -> entriesOfUnknown(own, name));
                    case UsesTree tag ->
                        byName.computeIfAbsent("uses", _ -> new ArrayList<>())
                                .add(service(comment, tag.getServiceType(), tag.getDescription()));
                    case ProvidesTree tag ->
                        byName.computeIfAbsent("provides", _ -> new ArrayList<>())
                                .add(service(comment, tag.getServiceType(), tag.getDescription()));
                    case ErroneousTree tag ->
                        byName.computeIfAbsent("?", _ -> new ArrayList<>())
                                .add(new Entry("", Escaping.html(tag.getBody())));
                    default -> {}
                }
            }
        }
        NOTES.forEach(note -> byName.remove(note.getKey()));
        List<Section> sections = new ArrayList<>();
        byName.forEach((name, entries) -> sections.add(new Section("", name, entries, false)));
        return sections;
    }

    private Entry service(Written comment, ReferenceTree type, List<? extends DocTree> text) {
        return new Entry(
                write(comment, List.of(type), _ -> List.of(), false), write(comment, text, _ -> List.of(), false));
    }

    private List<Entry> entriesOfUnknown(List<Written> own, String name) {
        List<Entry> entries = new ArrayList<>();
        for (Written comment : own) {
            for (UnknownBlockTagTree tag : unknownTags(comment, name)) {
                Part part = other -> first(unknownTags(other, name), UnknownBlockTagTree::getContent);
                entries.add(new Entry("", write(comment, tag.getContent(), part, false)));
            }
        }
        return entries;
    }

    private static List<UnknownBlockTagTree> unknownTags(Written comment, String name) {
        return comment.tags(UnknownBlockTagTree.class).stream()
                .filter(tag -> tag.getTagName().equals(name))
                .toList();
    }

    private <T extends DocTree> List<Entry> entries(
            List<Written> comments, Class<T> kind, Function<T, List<? extends DocTree>> text) {
        List<Entry> entries = new ArrayList<>();
        for (Written comment : comments) {
            for (T tag : comment.tags(kind)) {
                entries.addAll(entry("", write(comment, text.apply(tag), _ -> List.of(), false)));
            }
        }
        return entries;
    }

    private static List<Entry> entry(String name, String text) {
        return text.isEmpty() ? List.of() : List.of(new Entry(name, text));
    }

    private static <T> List<? extends DocTree> first(List<T> tags, Function<T, List<? extends DocTree>> text) {
        return tags.isEmpty() ? List.of() : text.apply(tags.getFirst());
    }

    /** Writes the part from the first of these comments that has it. */
    private String write(List<Written> comments, Part part, boolean isInline) {
        for (Written comment : comments) {
            List<? extends DocTree> trees = part.in(comment);
            if (!trees.isEmpty()) {
                return write(comment, trees, part, isInline);
            }
        }
        return "";
    }

    /** @param part what an {@code {@inheritDoc}} among the trees stands for */
    private String write(Written comment, List<? extends DocTree> trees, Part part, boolean isInline) {
        CommentWriter writer =
                new CommentWriter(tools, comment.path(), shownIn, tag -> write(namedBy(tag, comment), part, isInline));
        TidyHtml tidy = new TidyHtml(page, false, tools.isSafe());
        Element element = comment.element();
        if (element instanceof ExecutableElement || element instanceof VariableElement) {
            // An inherited comment was written for another page.
            tidy = new TidyHtml(tools.addresses().ofType(Scope.ownerOf(element)).orElse(page), true, tools.isSafe());
        }
        return writer.write(trees, isInline ? tidy::inline : tidy::blocks);
    }

    /** The comments that an {@code {@inheritDoc}} may take from. It may name the supertype to start at. */
    private List<Written> namedBy(InheritDocTree tag, Written comment) {
        List<Written> inherited = inheritedBy(comment.element());
        if (tag.getSupertype() == null) {
            return inherited;
        }
        Optional<Element> named = tools.links().elementOf(tag.getSupertype().getSignature(), comment.path());
        if (named.isEmpty() || !(named.get() instanceof TypeElement start)) {
            return inherited;
        }
        Set<Element> owners = new HashSet<>(hierarchy.ancestorsOf(start));
        owners.add(start);
        return inherited.stream()
                .filter(other -> other.element() != null
                        && owners.contains(other.element().getEnclosingElement()))
                .toList();
    }

    private List<Written> inheritedBy(@Nullable Element element) {
        List<Written> comments = new ArrayList<>();
        if (element instanceof ExecutableElement method) {
            hierarchy.overriddenBy(method).forEach(overridden -> comments.addAll(written(overridden)));
        }
        return comments;
    }

    private List<Written> written(Element element) {
        return tools.sources()
                .pathOf(element)
                .map(path -> written(element, path))
                .orElse(List.of());
    }

    private List<Written> written(@Nullable Element element, TreePath path) {
        DocCommentTree tree = tools.sources().trees.getDocCommentTree(path);
        return tree == null ? List.of() : List.of(new Written(element, new DocTreePath(path, tree)));
    }
}
