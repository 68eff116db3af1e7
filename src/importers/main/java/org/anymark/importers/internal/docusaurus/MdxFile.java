package org.anymark.importers.internal.docusaurus;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;

/** Turns one MDX file, a page or a partial, into markup. */
final class MdxFile {
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)\\A---\\n.*?\\n---(?:\\n|\\z)");
    private static final int LONGEST_QUOTE = 40;

    /** Braces that hold anything else belong to a formula, a header or a note, and are for the dialect. */
    private static final Pattern SURELY_CODE = Pattern.compile(
            "(?s)[A-Za-z_]\\w++(?:(?:[.(\\[]| [-+*/] ).*)?|[`<].*|\\d++ [-+*/] \\d.*|.*(?:&&|\\|\\||=>| \\? |['\"] \\+).*");

    private final SourcedText source;
    private final MdxPage page;
    private final MdxScope scope;

    /** What stands between the tags that include this file. */
    private final SourcedText children;

    /** How many files include this one. */
    private final int depth;

    MdxFile(SourcedText source, MdxPage page) {
        this(source, page, Map.of(), SourcedTexts.nothing(source.locate(0)), 0);
    }

    private MdxFile(SourcedText source, MdxPage page, Map<String, String> props, SourcedText children, int depth) {
        this.source = source;
        this.page = page;
        this.scope = new MdxScope(page.event().frontMatter(), props);
        this.children = children;
        this.depth = depth;
    }

    SourcedText toMarkup() {
        List<MdxPart> parts = MdxScanner.scan(source);
        declare(parts);
        return markupOf(parts, source.locate(0));
    }

    /** A name may be used above the line that imports it. */
    private void declare(List<MdxPart> parts) {
        for (MdxPart part : parts) {
            if (part instanceof MdxPart.Statements statements) {
                scope.declare(statements.text().text());
            } else if (part instanceof MdxPart.Element element) {
                declare(element.children());
            }
        }
    }

    SourcedText markupOf(List<MdxPart> parts, Location place) {
        SourcedText.Builder out = SourcedText.builder(place);
        for (MdxPart part : parts) {
            if (part instanceof MdxPart.Text text) {
                out.append(text.text());
            } else if (part instanceof MdxPart.Expression expression) {
                out.append(markupOf(expression));
            } else if (part instanceof MdxPart.Element element) {
                out.append(new JsxElements(this, scope, page).markupOf(element));
            }
        }
        return out.build();
    }

    private SourcedText markupOf(MdxPart.Expression expression) {
        String code = expression.code();
        Location place = expression.typed().locate(0);
        if (code.equals("props.children")) {
            return expression.margin().isPresent() && children.text().contains("\n")
                    ? JsxElements.block("", children, "", expression.margin().get(), place)
                    : children;
        }
        if (code.startsWith("/*")) {
            return SourcedTexts.nothing(place);
        }
        Optional<String> value = scope.valueOf(code).filter(any -> !code.matches("[\\d.]++"));
        if (value.isPresent()) {
            return SourcedText.of(SourcedTexts.literal(value.get()), place);
        }
        if (SURELY_CODE.matcher(code).matches()) {
            String quoted = code.replaceAll("\\s+", " ");
            if (quoted.length() > LONGEST_QUOTE) {
                quoted = quoted.substring(0, quoted.offsetByCodePoints(LONGEST_QUOTE, -1)) + "…";
            }
            page.warnings().add(place.warning("macro", "JavaScript is not run, so {" + quoted + "} stays text"));
        }
        return expression.typed();
    }

    /** The markup of the file that an element such as {@code <Setup />} was imported from. */
    SourcedText partial(MdxPart.Element element) {
        SourcedTexts.checkDepth(depth + 1, element.place());
        SourcedText text = readModule(scope.moduleOf(element.name()), element.place());
        Matcher frontMatter = FRONT_MATTER.matcher(text.text());
        if (frontMatter.find()) {
            text = text.slice(frontMatter.end(), text.text().length());
        }
        Map<String, String> props = new HashMap<>();
        element.attributes()
                .forEach((key, typed) -> scope.valueOfAttribute(typed)
                        .ifPresentOrElse(value -> props.put(key, value), () -> HtmlTag.reportCode(key, element, page)));

        SourcedText content = markupOf(element.children(), element.place());
        return new MdxFile(CodeFences.rewrite(text), page, props, content, depth + 1).toMarkup();
    }

    SourcedText readModule(String module, Location askedAt) {
        boolean startsAtSite = module.startsWith("@site/");
        Path folder = startsAtSite ? page.event().site().folder() : SourcedTexts.folderOf(askedAt);
        return SourcedTexts.read(page.event(), folder, module.replaceFirst("^@site/", ""), askedAt)
                .orElse(SourcedTexts.nothing(askedAt));
    }
}
