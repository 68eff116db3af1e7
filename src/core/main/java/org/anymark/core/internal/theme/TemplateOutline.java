package org.anymark.core.internal.theme;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.core.internal.theme.TemplatePart.Kind;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.SiteException;

/** How the tags of a template nest. Making it proves that each tag is known, and is closed where it must be. */
public final class TemplateOutline {
    private static final List<String> WITH_BODY =
            List.of("autoescape", "block", "cache", "embed", "filter", "for", "if", "macro", "parallel");
    private static final List<String> WITHOUT_BODY =
            List.of("else", "elseif", "extends", "flush", "from", "import", "include", "set");
    private static final Pattern BLOCK_NAME =
            Pattern.compile("\\{%-?\\s*block\\s*['\"]?([^\\s'\"%]*?)(?:['\"\\s]|-?%)");

    /** A piece, and the tags that are open around it, outermost first. End tags are left out. */
    record Entry(TemplatePart piece, List<TemplatePart> around) {
        boolean isInside(String... tagNames) {
            return around.stream().map(TemplatePart::name).anyMatch(List.of(tagNames)::contains);
        }
    }

    private static final int MAX_DEPTH = 200;

    private final List<Entry> entries = new ArrayList<>();
    private final Deque<TemplatePart> open = new ArrayDeque<>();

    private TemplateOutline() {}

    /** @throws SiteException at the line of the tag that is wrong or left open */
    public static TemplateOutline of(String text, Path file) {
        List<TemplatePart> pieces = TemplateScanner.scan(text, file);
        TemplateOutline outline = new TemplateOutline();
        try {
            pieces.forEach(outline::add);
            if (!outline.open.isEmpty()) {
                throw outline.unclosed("");
            }
            return outline;
        } catch (SiteException failure) {
            // The tag that is missing is then most likely in the text that the comment hides.
            throw pieces.stream()
                    .filter(TemplateScanner::isSwallowedCss)
                    .findFirst()
                    .map(comment -> comment.failure(TemplateScanner.explainSwallowedCss(comment)))
                    .orElse(failure);
        }
    }

    /** Empty if the template has a mistake, which is reported when the template is used. */
    public static Optional<TemplateOutline> ifSound(String text, Path file) {
        try {
            return Optional.of(of(text, file));
        } catch (SiteException | StackOverflowError mistake) {
            return Optional.empty();
        }
    }

    public List<String> blockNames() {
        return tags("block").map(entry -> blockName(entry.piece())).toList();
    }

    /** The tags and expressions that touch a line, as they were written. */
    public List<String> codeAt(int line) {
        return entries.stream()
                .map(Entry::piece)
                .filter(piece -> piece.kind() == Kind.TAG || piece.kind() == Kind.PRINT)
                .filter(piece -> piece.place().line() <= line
                        && line < piece.place().line() + piece.text().lines().count())
                .map(TemplatePart::text)
                .toList();
    }

    List<Entry> entries() {
        return entries;
    }

    Stream<Entry> tags(String name) {
        return entries.stream().filter(entry -> entry.piece().isTag(name));
    }

    static String blockName(TemplatePart blockTag) {
        Matcher name = BLOCK_NAME.matcher(blockTag.text());
        return name.lookingAt() ? name.group(1) : "";
    }

    private void add(TemplatePart piece) {
        String name = piece.name();
        if (name.startsWith("end") && WITH_BODY.contains(name.substring("end".length()))) {
            close(piece, name.substring("end".length()));
            return;
        }
        if (name.equals("else")) {
            requireInnermost(piece, "if", "for");
        } else if (name.equals("elseif")) {
            requireInnermost(piece, "if");
        } else if (piece.kind() == Kind.TAG && !WITH_BODY.contains(name) && !WITHOUT_BODY.contains(name)) {
            throw unknown(piece);
        }
        entries.add(new Entry(piece, List.copyOf(open)));
        if (WITH_BODY.contains(name)) {
            if (open.size() == MAX_DEPTH) {
                throw piece.failure(
                        "tags are nested more than " + MAX_DEPTH + " deep here; is an end tag missing above?");
            }
            open.addLast(piece);
        }
    }

    private void close(TemplatePart endTag, String opener) {
        requireInnermost(endTag, opener);
        open.removeLast();
    }

    private void requireInnermost(TemplatePart tag, String... openers) {
        List<String> wanted = List.of(openers);
        if (!open.isEmpty() && wanted.contains(open.getLast().name())) {
            return;
        }
        if (open.stream().map(TemplatePart::name).anyMatch(wanted::contains)) {
            throw unclosed(
                    " before the " + tag.quoted() + " of line " + tag.place().line());
        }
        String message = tag.quoted() + " belongs to no {% " + String.join(" %} or {% ", wanted) + " %}";
        if (!open.isEmpty()) {
            TemplatePart innermost = open.getLast();
            message += "; what is open here is " + innermost.quoted() + " of line "
                    + innermost.place().line() + ", which ends with {% end" + innermost.name() + " %}";
        }
        throw tag.failure(message);
    }

    private SiteException unclosed(String where) {
        TemplatePart tag = open.getLast();
        return tag.failure(tag.quoted() + " has no {% end" + tag.name() + " %}" + where);
    }

    private static SiteException unknown(TemplatePart tag) {
        if (tag.name().isEmpty()) {
            return tag.failure(tag.quoted() + " does not start with the name of a tag; print a value with {{ }}");
        }
        if (tag.isTag("endverbatim")) {
            return tag.failure(tag.quoted() + " belongs to no {% verbatim %}");
        }
        List<String> known = new ArrayList<>(WITHOUT_BODY);
        WITH_BODY.forEach(name -> known.addAll(List.of(name, "end" + name)));
        known.add("verbatim");
        String hint = JinjaHints.tag(tag.name()).orElseGet(() -> Nearest.hint(tag.name(), known));
        return tag.failure("there is no tag '" + tag.name() + "'" + hint);
    }
}
