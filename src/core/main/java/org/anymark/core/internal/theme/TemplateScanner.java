package org.anymark.core.internal.theme;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.theme.TemplatePart.Kind;
import org.anymark.site.internal.shared.TemplateLexer;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/** Cuts a template of a theme into text, comments, expressions and tags, where Pebble would. */
final class TemplateScanner {
    private static final Pattern OPENER = Pattern.compile("\\{[{%#]");
    private static final Pattern CSS_RULE = Pattern.compile("\\{#[\\w-][^{}\\n]*\\{(?![{%#])");

    private final String text;
    private final Path file;
    private final List<TemplatePart> pieces = new ArrayList<>();
    private int position;
    private int line = 1;

    private TemplateScanner(String text, Path file) {
        this.text = text;
        this.file = file;
    }

    /** @throws SiteException if a delimiter, bracket or quote is not closed */
    static List<TemplatePart> scan(String text, Path file) {
        TemplateScanner scanner = new TemplateScanner(text, file);
        Matcher opener = OPENER.matcher(text);
        while (opener.find(scanner.position)) {
            scanner.addText(opener.start());
            switch (opener.group()) {
                case "{#" -> scanner.readComment();
                case "{{" -> scanner.readCode(Kind.PRINT);
                default -> scanner.readCode(Kind.TAG);
            }
        }
        scanner.addText(text.length());
        return scanner.pieces;
    }

    /** Whether a comment is really CSS, as in <code>@media print{#menu{…}}</code>, that runs on into a later comment. */
    static boolean isSwallowedCss(TemplatePart comment) {
        return comment.kind() == Kind.COMMENT
                && CSS_RULE.matcher(comment.text()).lookingAt()
                && comment.text().indexOf("{#", 2) > 0;
    }

    static String explainSwallowedCss(TemplatePart comment) {
        return "the '{#' of " + comment.quoted() + " starts a comment, which hides everything up to the next '#}';"
                + " in CSS, put a space between '{' and '#'";
    }

    private void readComment() {
        int end = text.indexOf("#}", position + 2);
        if (end < 0) {
            throw unclosed("starts a comment that no '#}' ends; if this is CSS, put a space between '{' and '#'");
        }
        add(Kind.COMMENT, "", end + 2);
    }

    private void readCode(Kind kind) {
        TemplateLexer.Code code = new TemplateLexer(text, text.length(), true).read(position);
        if (code.mistake().isPresent()) {
            throw unclosed(code.mistake().get());
        }
        if (code.tag().equals("verbatim")) {
            Matcher closing =
                    TemplateLexer.endOfLiteral(code, text).orElseThrow(() -> unclosed("has no {% endverbatim %}"));
            add(Kind.TEXT, "", closing.end());
        } else {
            add(kind, code.tag(), code.end());
        }
    }

    private void addText(int end) {
        int start = position;
        while (start < end && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        moveTo(start);
        if (start < end) {
            add(Kind.TEXT, "", end);
        }
    }

    private void add(Kind kind, String name, int end) {
        pieces.add(new TemplatePart(kind, text.substring(position, end), name, new Location(file, line, 1)));
        moveTo(end);
    }

    private void moveTo(int end) {
        for (; position < end; position++) {
            if (text.charAt(position) == '\n') {
                line++;
            }
        }
    }

    private SiteException unclosed(String problem) {
        TemplatePart rest = new TemplatePart(Kind.TEXT, text.substring(position), "", new Location(file, line, 1));
        return rest.failure(rest.quoted() + " " + problem);
    }
}
