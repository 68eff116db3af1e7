package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.GitHubMarkdown;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.SitePaths;

/** Gives the markup that stands for a JSX element. */
final class JsxElements {
    private static final Pattern OBJECT = Pattern.compile("\\{[^{}]*+}");
    private static final Pattern RAW_LOADER = Pattern.compile("!*+raw-loader!(.*)");
    private static final Set<String> HOLD_NO_MARKDOWN = Set.of("pre", "script", "style", "textarea", "svg");

    private static final Pattern BLOCK_TAGS = Pattern.compile(
            "summary|details|div|p|li|dt|dd|tr|td|th|caption|figcaption|blockquote|center|section|aside|h[1-6]");
    private static final Pattern INLINE_MARKUP = Pattern.compile("[`*_]|]\\(|~~");
    private static final Pattern ONE_PARAGRAPH = Pattern.compile("(?s)<p>\\. ?(.*)</p>\\s*+");

    /** More than anyone types, so that a note inside this one cannot close it. */
    private static final String COLONS = ":".repeat(9);

    private final MdxFile file;
    private final MdxScope scope;
    private final MdxPage page;

    JsxElements(MdxFile file, MdxScope scope, MdxPage page) {
        this.file = file;
        this.scope = scope;
        this.page = page;
    }

    SourcedText markupOf(MdxPart.Element element) {
        String module = scope.moduleOf(element.name());
        if (module.matches("(?i).*\\.mdx?")) {
            SourcedText partial = file.partial(element);
            return element.margin().isPresent() ? block(element, "", partial, "") : partial;
        }
        if (module.endsWith(".svg")) {
            return image(MdxScope.addressOf(module), element);
        }
        if (element.name().isEmpty()) {
            // A lone "<>" is text, as in Java's "new ArrayList<>()".
            return element.isClosed() ? childrenAlone(element) : SourcedText.of("&lt;>", element.place());
        }
        if (element.name().equals("head")) {
            return head(element);
        }
        if (Character.isLowerCase(element.name().charAt(0))) {
            return html(element.name(), element);
        }
        boolean isThemes = module.startsWith("@theme") || module.startsWith("@docusaurus/");
        return component(isThemes ? SitePaths.name(module) : element.name(), element);
    }

    private SourcedText component(String name, MdxPart.Element element) {
        return switch (name) {
            case "Tabs" -> tabs(element);
            case "Link" -> html("a", element);
            case "Details" -> html("details", element);
            case "Admonition" -> note(element);
            case "CodeBlock" -> code(element);
            case "DocCardList" -> cards(element);
            case "Head" -> head(element);
            case "Redirect" -> redirect(element);
            case "IdealImage" -> image(text(element, "img"), element);
            case "TOCInline" -> block(element, "[TOC]", SourcedTexts.nothing(element.place()), "");
            case "ThemedImage" -> image(lightSourceOf(element), element);
            default -> unknown(element);
        };
    }

    private SourcedText unknown(MdxPart.Element element) {
        page.unsupported(
                element.place(),
                "the React component <" + element.name() + ">",
                "only its children are shown; a component of the theme can replace it");
        return childrenAlone(element);
    }

    private SourcedText childrenAlone(MdxPart.Element element) {
        SourcedText children = childrenOf(element);
        return isBlock(element, children) ? block(element, "", children, "") : children;
    }

    private SourcedText cards(MdxPart.Element element) {
        String items = element.attributes().get("items");
        if (items != null && !items.matches("\\{\\s*+useCurrentSidebarCategory\\(\\)\\.items\\s*+}")) {
            page.unsupported(element.place(), "JavaScript in 'items'", "the cards are those of this page's category");
        }
        return block(element, Mdx.CARDS_MARKUP, SourcedTexts.nothing(element.place()), "");
    }

    private SourcedText head(MdxPart.Element element) {
        for (MdxPart child : element.children()) {
            if (child instanceof MdxPart.Element tag) {
                page.head().add(tag, scope, page);
            } else if (child instanceof MdxPart.Expression expression
                    && !expression.code().startsWith("/*")) {
                page.unsupported(expression.typed().locate(0), "JavaScript in <Head>", "what it adds is missing");
            }
        }
        return SourcedTexts.nothing(element.place());
    }

    private SourcedText redirect(MdxPart.Element element) {
        String address = text(element, "to");
        return SourcedText.of(address.isEmpty() ? "" : page.head().redirectTo(address), element.place());
    }

    private SourcedText html(String name, MdxPart.Element element) {
        String start = HtmlTag.start(name, element, scope, page);
        String end = element.isClosed() && !MdxScanner.VOID_ELEMENTS.contains(name) ? "</" + name + ">" : "";
        SourcedText children = childrenOf(element);
        if (isBlock(element, children) && !HOLD_NO_MARKDOWN.contains(name)) {
            return block(element, start + "\n\n", children, "\n\n" + end);
        }
        if (element.margin().isPresent() && BLOCK_TAGS.matcher(name).matches()) {
            children = withInlineMarkup(children);
        }
        // In Markdown a summary would take the lines under it for HTML too.
        String gap = name.equals("summary") ? "\n" : "";
        return SourcedText.builder(element.place())
                .append(start, element.place())
                .append(children)
                .append(end + gap, element.place())
                .build();
    }

    /** Markdown reads nothing in a line that starts with the tag of a block, and MDX does, so its HTML is made here. */
    private static SourcedText withInlineMarkup(SourcedText content) {
        if (!INLINE_MARKUP.matcher(content.text()).find()) {
            return content;
        }
        // The full stop keeps a tag at the start from making this an HTML block too.
        Matcher paragraph = ONE_PARAGRAPH.matcher(
                GitHubMarkdown.render(". " + content.text(), content.locate(0)).html());
        if (!paragraph.matches() || paragraph.group(1).contains("<p>")) {
            return content;
        }
        return SourcedText.of(paragraph.group(1), content.locate(0));
    }

    private static boolean isBlock(MdxPart.Element element, SourcedText children) {
        return element.margin().isPresent() && children.text().matches("(?s)[ \\t]*+\\n.*");
    }

    private SourcedText tabs(MdxPart.Element tabs) {
        SourcedText.Builder set = SourcedText.builder(tabs.place());
        List<MdxPart> others = new ArrayList<>();
        String marker = "===!";
        for (MdxPart child : tabs.children()) {
            if (child instanceof MdxPart.Element tab && tab.name().equals("TabItem")) {
                boolean isSelected = tab.attributes().containsKey("default")
                        || text(tab, "value").equals(text(tabs, "defaultValue"));
                set.append(
                                marker + (isSelected ? "+" : "") + " \"" + SourcedTexts.literal(labelOf(tab, tabs))
                                        + "\"\n\n    ",
                                tab.place())
                        .append(SourcedTexts.join(
                                SourcedTexts.dedented(childrenOf(tab).lines()), "\n    ", tab.place()))
                        .append("\n\n", tab.place());
                marker = "===";
            } else {
                others.add(child);
            }
        }
        List<SourcedText> rest =
                SourcedTexts.dedented(file.markupOf(others, tabs.place()).lines());
        return block(
                tabs,
                "",
                set.append(SourcedTexts.join(rest, "\n", tabs.place())).build(),
                "");
    }

    /** A label is the tab's own, or stands beside its value in the list {@code values} of the set. */
    private String labelOf(MdxPart.Element tab, MdxPart.Element tabs) {
        String value = text(tab, "value");
        if (!text(tab, "label").isEmpty()) {
            return text(tab, "label");
        }
        return OBJECT.matcher(tabs.attributes().getOrDefault("values", ""))
                .results()
                .filter(object -> property(object.group(), "value").equals(Optional.of(value)))
                .flatMap(object -> property(object.group(), "label").stream())
                .findFirst()
                .orElse(value);
    }

    private Optional<String> property(String object, String key) {
        Matcher found = Pattern.compile("\\b" + key + "['\"]?\\s*+:\\s*+('[^']*+'|\"[^\"]*+\"|[^,}]++)")
                .matcher(object);
        return found.find() ? scope.valueOf(found.group(1).strip()) : Optional.empty();
    }

    private String lightSourceOf(MdxPart.Element image) {
        return property(image.attributes().getOrDefault("sources", ""), "light").orElse("");
    }

    private SourcedText image(String address, MdxPart.Element element) {
        if (address.isEmpty()) {
            return unknown(element);
        }
        return SourcedText.of(
                "<img src=\"" + Escaping.html(address) + "\" alt=\"" + Escaping.html(text(element, "alt")) + "\">",
                element.place());
    }

    private SourcedText note(MdxPart.Element element) {
        String kind = text(element, "type").matches("tip|info|warning|caution|danger") ? text(element, "type") : "note";
        String title = text(element, "title").isEmpty() ? "" : "[" + SourcedTexts.literal(text(element, "title")) + "]";
        return block(element, COLONS + kind + title + "\n", childrenOf(element), "\n" + COLONS);
    }

    private SourcedText code(MdxPart.Element element) {
        SourcedText.Builder code = SourcedText.builder(element.place());
        for (MdxPart child : element.children()) {
            if (child instanceof MdxPart.Expression expression) {
                code.append(textOf(expression));
            } else {
                code.append(file.markupOf(List.of(child), element.place()));
            }
        }
        SourcedText text = code.build();
        int indentation = SourcedTexts.indentationOf(text.text());
        text = text.slice(
                indentation, Math.max(indentation, text.text().stripTrailing().length()));
        String info = "text";
        if (text(element, "language").matches("[\\w+#-]++")) {
            info = text(element, "language");
        }
        if (!text(element, "title").isEmpty()) {
            info += " title=\"" + text(element, "title").replace("\"", "\\\"") + "\"";
        }
        if (text(element, "metastring").matches("\\{[\\d, -]++}")) {
            info += " " + text(element, "metastring");
        }
        if (element.attributes().containsKey("showLineNumbers")) {
            info += " linenums";
        }
        String fence = SourcedTexts.fenceAround(text.lines());
        return block(element, fence + info + "\n", text, "\n" + fence);
    }

    private SourcedText textOf(MdxPart.Expression expression) {
        Location place = expression.typed().locate(0);
        Matcher imported = RAW_LOADER.matcher(scope.moduleOf(expression.code()));
        if (imported.matches()) {
            return file.readModule(imported.group(1), place);
        }
        return scope.valueOf(expression.code())
                .map(value -> SourcedText.of(value, place))
                .orElseGet(() -> file.markupOf(List.of(expression), place));
    }

    /**
     * In MDX an element's content may be indented at will and needs no blank lines around it. Here it loses that
     * indentation, gets the element's own, and is set off from what stands before and after.
     */
    private static SourcedText block(MdxPart.Element element, String opening, SourcedText content, String closing) {
        return block(opening, content, closing, element.margin().orElse(""), element.place());
    }

    static SourcedText block(String opening, SourcedText content, String closing, String margin, Location place) {
        SourcedText whole = SourcedText.builder(place)
                .append("\n" + opening, place)
                .append(SourcedTexts.join(SourcedTexts.dedented(content.lines()), "\n", place))
                .append(closing + "\n\n", place)
                .build();
        return SourcedTexts.join(whole.lines(), "\n" + margin, place);
    }

    private SourcedText childrenOf(MdxPart.Element element) {
        return file.markupOf(element.children(), element.place());
    }

    private String text(MdxPart.Element element, String attribute) {
        Optional<String> value = scope.valueOfAttribute(element.attributes().getOrDefault(attribute, ""));
        if (value.isEmpty()) {
            HtmlTag.reportCode(attribute, element, page);
        }
        return value.orElse("");
    }
}
