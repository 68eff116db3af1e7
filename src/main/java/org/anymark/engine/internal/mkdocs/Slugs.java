package org.anymark.engine.internal.mkdocs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.engine.internal.link.Footnote;
import org.anymark.engine.internal.text.Pieces;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.Options;
import org.anymark.engine.pattern.Page;

/** The other ways in which a site can have Python-Markdown spell its headers' ids. */
final class Slugs {
    private final String style;
    private final String separator;

    Slugs(Options options) {
        style = options.choice("slugs", "ascii", "unicode", "pymdownx", "pymdownxCased");
        separator = options.text("separator", "-");
    }

    /** Gives an id to each header that the dialect's own rule would spell differently. */
    void identify(List<Node> headers, Page page) {
        boolean isStandard = style.equals("ascii") && separator.equals("-");
        List<Node> unusual = headers.stream()
                .filter(header -> !isStandard || !footnoteMarks(header, page).isEmpty())
                .toList();
        if (unusual.isEmpty()) {
            return;
        }
        InlineAttributes.settle(page);
        Set<String> taken = new HashSet<>();
        for (Node node = page.root(); node != null; node = node.following(page.root())) {
            node.get("id").ifPresent(taken::add);
        }
        List<Node> unnamed =
                unusual.stream().filter(header -> header.get("id").isEmpty()).toList();
        Map<String, Integer> repeats = new HashMap<>();
        for (Node header : unnamed) {
            String slug = slug(textWithFootnoteNumbers(header, page));
            String id = slug;
            while (id.isEmpty() || !taken.add(id)) {
                id = slug + "_" + repeats.merge(slug, 1, Integer::sum);
            }
            header.set("id", id);
        }
        headers.stream()
                .filter(header -> header.get("id").isEmpty())
                .forEach(header -> taken.add(slug(page.plainText(header))));
        unnamed.forEach(header -> addIdWithoutNumbers(header, taken, page));
    }

    /** Newer versions of Python-Markdown leave the numbers out, and links to their ids must work too. */
    private void addIdWithoutNumbers(Node header, Set<String> taken, Page page) {
        List<Node> marks = footnoteMarks(header, page);
        String id = marks.isEmpty() ? "" : slug(page.plainText(header));
        if (!id.isEmpty() && taken.add(id)) {
            page.identify(marks.get(0).set("id", id));
        }
    }

    private static String textWithFootnoteNumbers(Node header, Page page) {
        if (footnoteMarks(header, page).isEmpty()) {
            return page.plainText(header);
        }
        StringBuilder text = new StringBuilder();
        Node node = header.firstChild();
        while (node != null) {
            int number = Footnote.placeOfDefinition(node, page);
            if (number > 0) {
                text.append(number);
            } else if (node.kind() == Node.Kind.TEXT) {
                text.append(node.value());
            }
            node = number > 0 || node.is("img") ? node.after(header) : node.following(header);
        }
        return text.toString();
    }

    private static List<Node> footnoteMarks(Node header, Page page) {
        List<Node> marks = new ArrayList<>();
        for (Node node = header.firstChild(); node != null; node = node.following(header)) {
            if (Footnote.placeOfDefinition(node, page) > 0) {
                marks.add(node);
            }
        }
        return marks;
    }

    private String slug(String plainText) {
        boolean ascii = style.equals("ascii");
        boolean collapses = !style.startsWith("pymdownx");
        String text = Pieces.normalise(plainText, ascii ? Normalizer.Form.NFKD : Normalizer.Form.NFC);
        StringBuilder kept = new StringBuilder();
        text.strip().codePoints().filter(c -> (c < 0x80 || !ascii) && keeps(c)).forEach(kept::appendCodePoint);
        String words = style.equals("pymdownxCased") ? kept.toString() : Pieces.lowerCase(kept.toString());
        if (!collapses) {
            return words.replace(" ", separator);
        }
        StringBuilder slug = new StringBuilder();
        boolean inGap = false;
        for (char c : words.strip().toCharArray()) {
            boolean gap = c == ' ' || separator.indexOf(c) >= 0;
            slug.append(!gap ? String.valueOf(c) : inGap ? "" : separator);
            inGap = gap;
        }
        return slug.toString();
    }

    private static boolean keeps(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER
                || " -_".indexOf(c) >= 0;
    }
}
