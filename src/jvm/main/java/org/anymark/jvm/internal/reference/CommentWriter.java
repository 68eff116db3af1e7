package org.anymark.jvm.internal.reference;

import com.sun.source.doctree.AttributeTree;
import com.sun.source.doctree.CommentTree;
import com.sun.source.doctree.DocRootTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.DocTypeTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.ErroneousTree;
import com.sun.source.doctree.IndexTree;
import com.sun.source.doctree.InheritDocTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.RawTextTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.SeeTree;
import com.sun.source.doctree.SnippetTree;
import com.sun.source.doctree.SpecTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.SummaryTree;
import com.sun.source.doctree.SystemPropertyTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.UnknownInlineTagTree;
import com.sun.source.doctree.ValueTree;
import com.sun.source.util.DocTreePath;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.anymark.engine.AnyMark;
import org.anymark.jvm.internal.examples.ShownExamples;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Lazy;
import org.jspecify.annotations.Nullable;

/** Writes one part of a comment, such as its description or the text of a tag, as HTML. It serves for that one part. */
final class CommentWriter {
    /** Holds the place of a tag while the engine reads the Markdown around it. Unicode keeps it free for such use. */
    private static final char PLACEHOLDER = '\uFDD1';

    static final Lazy<AnyMark> MARKDOWN =
            new Lazy<>(() -> AnyMark.setup().dialect("gfm").build());

    private static final Pattern HEADER_ID = Pattern.compile("(?<=<h[1-6]) id=\"[^\"]*+\"");

    /** What all comments of a reference share. */
    record Tools(ParsedSources sources, Addresses addresses, CommentLinks links, Snippets snippets, boolean isSafe) {}

    private final Tools tools;
    private final DocTreePath comment;
    private final @Nullable TypeElement shownIn;
    private final Function<InheritDocTree, String> inherited;
    private boolean needsTidying;
    private int openDrawings;

    /**
     * @param shownIn the type whose page shows the comment
     * @param inherited gives the HTML that an {@code {@inheritDoc}} stands for
     */
    CommentWriter(
            Tools tools,
            DocTreePath comment,
            @Nullable TypeElement shownIn,
            Function<InheritDocTree, String> inherited) {
        this.tools = tools;
        this.comment = comment;
        this.shownIn = shownIn;
        this.inherited = inherited;
    }

    /** @param tidy is applied only if the part has HTML of its own, which most have not */
    String write(List<? extends DocTree> trees, UnaryOperator<String> tidy) {
        String html = write(trees).replace(StandIns.SLASH, '/');
        return needsTidying ? tidy.apply(html) : html.strip();
    }

    private String write(List<? extends DocTree> trees) {
        if (trees.stream().anyMatch(RawTextTree.class::isInstance)) {
            return writeMarkdown(trees);
        }
        StringBuilder html = new StringBuilder();
        trees.forEach(tree -> html.append(write(tree)));
        return html.toString();
    }

    private String writeMarkdown(List<? extends DocTree> trees) {
        needsTidying = true;
        StringBuilder markdown = new StringBuilder();
        List<String> tags = new ArrayList<>();
        for (DocTree tree : trees) {
            if (tree instanceof RawTextTree text) {
                markdown.append(text.getContent().replace(PLACEHOLDER, '\uFFFD'));
            } else if (tree instanceof DocRootTree) {
                // It stands in an address, where the engine would encode a placeholder.
                markdown.append("doc-root:");
            } else {
                markdown.append(PLACEHOLDER).append(tags.size()).append(PLACEHOLDER);
                tags.add(write(tree));
            }
        }
        // Headers get javadoc's ids later, in place of the engine's.
        String rendered = HEADER_ID
                .matcher(ShownExamples.toHtml(markdown.toString(), MARKDOWN.get()))
                .replaceAll("");
        String[] pieces = rendered.split(String.valueOf(PLACEHOLDER), -1);
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < pieces.length; i++) {
            boolean isTag = i % 2 == 1 && pieces[i].matches("\\d{1,6}") && Integer.parseInt(pieces[i]) < tags.size();
            html.append(
                    isTag ? tags.get(Integer.parseInt(pieces[i])) : pieces[i].replace("\"doc-root:", "\"" + docRoot()));
        }
        return html.toString();
    }

    private String write(DocTree tree) {
        return switch (tree) {
            case ErroneousTree mistake -> writeErroneous(mistake);
            case TextTree text -> Escaping.html(text.getBody());
            case EntityTree entity -> "&" + entity.getName() + ";";
            case StartElementTree start -> writeStart(start);
            case EndElementTree end -> writeEnd(end);
            case LiteralTree literal ->
                codeIf(
                        literal.getKind() == DocTree.Kind.CODE,
                        Escaping.html(literal.getBody().getBody()));
            case LinkTree link -> writeLink(link.getReference(), link.getLabel(), link.getKind() == DocTree.Kind.LINK);
            case ReferenceTree reference -> writeLink(reference, List.of(), true);
            case SeeTree see -> writeSee(see);
            case SpecTree spec ->
                tidied(SiteLinks.link(Optional.of(spec.getURL().getBody()), write(spec.getTitle())));
            case ValueTree value -> writeValue(value);
            case DocRootTree _ -> docRoot();
            case InheritDocTree inheritDoc -> tidied(inherited.apply(inheritDoc));
            case ReturnTree returns -> "Returns " + unwrapped(returns.getDescription()) + ".";
            case SummaryTree summary -> unwrapped(summary.getSummary());
            case IndexTree index -> write(index.getSearchTerm()).replace("&quot;", "");
            case SystemPropertyTree property ->
                codeIf(true, Escaping.html(property.getPropertyName().toString()));
            case SnippetTree _ ->
                tidied(tools.snippets()
                        .write(
                                pathOf(tree),
                                target -> tools.links()
                                        .find(target, pathOf(tree), shownIn)
                                        .url()));
            case UnknownInlineTagTree tag -> Escaping.html(tag.getTagName()) + " " + write(tag.getContent());
            case CommentTree _, DocTypeTree _ -> "";
            default -> Escaping.html(tree.toString());
        };
    }

    private String writeErroneous(ErroneousTree mistake) {
        String text = mistake.getBody();
        if (text.startsWith("{@link")) {
            tools.links().addBroken(text.lines().findFirst().orElseThrow(), "", pathOf(mistake));
        }
        return Escaping.html(text);
    }

    private String writeStart(StartElementTree start) {
        String name = start.getName().toString();
        if (!isElement(name)) {
            return Escaping.html(start.toString());
        }
        if (isDrawing(name) && !start.isSelfClosing()) {
            openDrawings++;
        }
        StringBuilder tag = new StringBuilder("<").append(name);
        for (DocTree tree : start.getAttributes()) {
            if (tree instanceof AttributeTree attribute) {
                tag.append(' ').append(attribute.getName()).append("=\"");
                Objects.requireNonNullElse(attribute.getValue(), List.<DocTree>of())
                        .forEach(part -> tag.append(writeInAttribute(part)));
                tag.append('"');
            }
        }
        return tidied(tag.append(start.isSelfClosing() ? "/>" : ">").toString());
    }

    private String writeInAttribute(DocTree part) {
        return part instanceof EntityTree ? write(part) : Escaping.html(PlainText.of(write(part)));
    }

    private String writeEnd(EndElementTree end) {
        String name = end.getName().toString();
        if (!isElement(name)) {
            return Escaping.html(end.toString());
        }
        if (isDrawing(name)) {
            openDrawings--;
        }
        return tidied("</" + name + ">");
    }

    private boolean isElement(String name) {
        return TidyHtml.isContentTag(name) || isDrawing(name) || (openDrawings > 0 && !name.equalsIgnoreCase("script"));
    }

    /** These two have elements of their own. */
    private static boolean isDrawing(String name) {
        return name.equalsIgnoreCase("svg") || name.equalsIgnoreCase("math");
    }

    private String writeSee(SeeTree see) {
        List<? extends DocTree> parts = see.getReference();
        if (!parts.isEmpty() && parts.getFirst() instanceof ReferenceTree reference) {
            return writeLink(reference, parts.subList(1, parts.size()), parts.size() == 1);
        }
        return write(parts);
    }

    private String writeLink(@Nullable ReferenceTree reference, List<? extends DocTree> label, boolean isCode) {
        if (reference == null) {
            return unwrapped(label);
        }
        CommentLinks.Link link = tools.links().find(reference.getSignature(), pathOf(reference), shownIn);
        String text = label.isEmpty() ? Escaping.html(link.label()) : unwrapped(label);
        return SiteLinks.link(link.url(), codeIf(isCode && !text.contains("<code>"), text));
    }

    private String writeValue(ValueTree tag) {
        ReferenceTree reference = tag.getReference();
        boolean isOwn = reference == null || reference.getSignature().isEmpty();
        Optional<Element> field = isOwn
                ? Optional.ofNullable(tools.sources().trees.getElement(comment.getTreePath()))
                : tools.links().elementOf(reference.getSignature(), pathOf(tag));
        if (field.isEmpty()
                || !(field.get() instanceof VariableElement variable)
                || variable.getConstantValue() == null) {
            return isOwn ? Escaping.html(tag.toString()) : writeLink(reference, List.of(), true);
        }
        String text = SignatureWriter.literal(variable.getConstantValue(), tools.sources().elements);
        if (tag.getFormat() != null) {
            try {
                text = String.format(
                        Locale.ROOT, tag.getFormat().getBody().replaceAll("^\"|\"$", ""), variable.getConstantValue());
            } catch (IllegalFormatException e) {
                return Escaping.html(tag.toString());
            }
        }
        return SiteLinks.link(
                isOwn ? Optional.empty() : tools.addresses().ofMember(variable, shownIn), Escaping.html(text));
    }

    /** For the text inside an inline tag, of which the engine would make a paragraph. */
    private String unwrapped(List<? extends DocTree> trees) {
        String html = write(trees).strip();
        boolean isOneParagraph = html.lastIndexOf("<p>") == 0 && html.endsWith("</p>");
        return isOneParagraph ? html.substring("<p>".length(), html.length() - "</p>".length()) : html;
    }

    private String docRoot() {
        String folder = SiteLinks.marked(tools.addresses().ofFile(""));
        return folder.substring(0, folder.length() - 1);
    }

    private String tidied(String html) {
        needsTidying = true;
        return html;
    }

    private DocTreePath pathOf(DocTree tree) {
        return new DocTreePath(comment, tree);
    }

    private static String codeIf(boolean isCode, String html) {
        return isCode ? "<code>" + html + "</code>" : html;
    }
}
