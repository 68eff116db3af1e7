package org.anymark.core.internal.theme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.theme.TemplateOutline.Entry;
import org.anymark.core.internal.theme.TemplatePart.Kind;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Finds what Pebble would drop from a theme's templates without a word. */
public final class TemplateCheck {
    /** The tags that take effect outside the blocks of a template that extends another. */
    private static final List<String> DECLARATIONS =
            List.of("extends", "block", "set", "import", "macro", "autoescape");

    private static final Pattern HTML_COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern WHOLE_DOCUMENT = Pattern.compile("<(!doctype|html|body)\\b", Pattern.CASE_INSENSITIVE);

    private record Template(int layer, String file, String text, TemplateOutline outline) {
        boolean has(String tag) {
            return outline.tags(tag).findAny().isPresent();
        }
    }

    private final Theme theme;
    private final Problems problems;
    private final List<Template> templates = new ArrayList<>();
    /** The templates with a syntax error, which is reported when they are used. */
    private final List<String> unsoundTexts = new ArrayList<>();

    private TemplateCheck(Theme theme, Problems problems) {
        this.theme = theme;
        this.problems = problems;
    }

    public static void run(Theme theme, Problems problems) {
        if (theme.layers().stream().allMatch(Layer::isShipped)) {
            return;
        }
        TemplateCheck check = new TemplateCheck(theme, problems);
        for (int layer = 0; layer < theme.layers().size(); layer++) {
            check.read(layer);
        }
        for (Template template : check.templates) {
            check.checkComments(template);
            check.checkOutsideBlocks(template);
            check.checkForgottenExtends(template);
        }
        check.checkReplacedBlocks();
    }

    private void read(int index) {
        Layer layer = theme.layers().get(index);
        for (String file : layer.files().keySet()) {
            if (Theme.isTemplate(file)) {
                String text = layer.text(file, problems);
                TemplateOutline.ifSound(text, layer.pathOf(file))
                        .ifPresentOrElse(
                                outline -> templates.add(new Template(index, file, text, outline)),
                                () -> unsoundTexts.add(text));
            }
        }
    }

    private void checkComments(Template template) {
        for (Entry entry : template.outline().entries()) {
            if (TemplateScanner.isSwallowedCss(entry.piece())) {
                warn(entry.piece().place(), TemplateScanner.explainSwallowedCss(entry.piece()));
            }
        }
    }

    /** Warns once for each stretch between two blocks. */
    private void checkOutsideBlocks(Template template) {
        boolean isAfterExtends = false;
        boolean hasWarned = false;
        for (Entry entry : template.outline().entries()) {
            TemplatePart piece = entry.piece();
            if (piece.isTag("extends") && entry.around().isEmpty()) {
                isAfterExtends = true;
            } else if (piece.isTag("block") && isOutermost(entry)) {
                hasWarned = false;
            } else if (isAfterExtends && !hasWarned && isOutermost(entry) && isOutput(piece)) {
                String effect = piece.kind() == Kind.TAG ? "has no effect" : "is never printed";
                warn(
                        piece.place(),
                        piece.quoted() + " " + effect + ", because a template that extends another gives only"
                                + " its blocks; move it into one, which 'theme list' shows");
                hasWarned = true;
            }
        }
    }

    private void checkForgottenExtends(Template template) {
        if (template.has("extends") || isPartOfAnother(template)) {
            return;
        }
        boolean replacesAnother =
                theme.layerWith(template.file(), template.layer() + 1).isPresent();
        Location start = Location.startOf(theme.layers().get(template.layer()).pathOf(template.file()));
        String advice = "; start it with {% extends \""
                + (replacesAnother ? "parent:" + template.file() : Theme.PAGE_TEMPLATE) + "\" %}";
        if (hasOnlyBlocksOfLowerLayers(template)) {
            warn(start, "this template has only blocks but extends nothing, so they are the whole page" + advice);
        } else if (replacesAnother && template.file().equals(Theme.PAGE_TEMPLATE) && isAlwaysTheSame(template)) {
            warn(start, "this template replaces the theme's whole page, and prints nothing of a page" + advice);
        }
    }

    private boolean isPartOfAnother(Template template) {
        String name = SitePaths.name(template.file());
        return !template.file().equals(Theme.PAGE_TEMPLATE)
                && templates.stream()
                        .anyMatch(other -> !other.file().equals(template.file())
                                && other.text().contains(name));
    }

    private boolean hasOnlyBlocksOfLowerLayers(Template template) {
        List<TemplatePart> outermost = template.outline().entries().stream()
                .filter(TemplateCheck::isOutermost)
                .map(Entry::piece)
                .toList();
        if (outermost.stream().anyMatch(TemplateCheck::isOutput)
                || WHOLE_DOCUMENT.matcher(template.text()).find()) {
            return false;
        }
        List<String> blocks = outermost.stream()
                .filter(piece -> piece.isTag("block"))
                .map(TemplateOutline::blockName)
                .toList();
        return templates.stream()
                .filter(other -> other.layer() > template.layer())
                .anyMatch(other -> !Collections.disjoint(blocks, other.outline().blockNames()));
    }

    /** As when a snippet is pasted into an empty file. */
    private static boolean isAlwaysTheSame(Template template) {
        return template.outline().entries().stream()
                .map(Entry::piece)
                .allMatch(piece -> piece.kind() == Kind.TEXT || piece.kind() == Kind.COMMENT || piece.isTag("block"));
    }

    /** Pebble ignores a block that replaces nothing, so a misspelt name would go unnoticed. */
    private void checkReplacedBlocks() {
        Set<String> defined = new HashSet<>();
        List<TemplatePart> replacements = new ArrayList<>();
        for (Template template : templates) {
            template.outline().tags("block").forEach(block -> {
                String name = TemplateOutline.blockName(block.piece());
                if (template.has("extends") && !block.isInside("block", "embed") && !callsBlock(template, name)) {
                    replacements.add(block.piece());
                } else {
                    defined.add(name);
                }
            });
        }
        for (TemplatePart block : replacements) {
            String name = TemplateOutline.blockName(block);
            if (!defined.contains(name) && unsoundTexts.stream().noneMatch(text -> text.contains(name))) {
                String hint = JinjaHints.blockFor(name)
                        .filter(defined::contains)
                        .map(Nearest::didYouMean)
                        .orElseGet(() -> Nearest.hint(name, defined));
                throw block.failure("the theme has no block '" + name + "' to replace" + hint);
            }
        }
    }

    private static boolean callsBlock(Template template, String name) {
        return template.text().matches("(?s).*block\\(\\s*['\"]" + Pattern.quote(name) + "['\"].*");
    }

    /** An {@code autoescape} around blocks does its work when the template is compiled, so it counts for nothing. */
    private static boolean isOutermost(Entry entry) {
        return entry.around().stream().allMatch(tag -> tag.isTag("autoescape"));
    }

    private static boolean isOutput(TemplatePart piece) {
        return switch (piece.kind()) {
            case COMMENT -> false;
            case PRINT -> true;
            case TAG -> !DECLARATIONS.contains(piece.name());
            // People label their blocks with HTML comments, and lose nothing by it.
            case TEXT -> !HTML_COMMENT.matcher(piece.text()).replaceAll("").isBlank();
        };
    }

    private void warn(Location place, String message) {
        problems.add(place.warning("template", message));
    }
}
