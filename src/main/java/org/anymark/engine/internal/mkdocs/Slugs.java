package org.anymark.engine.internal.mkdocs;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** Whether the dialect's own rule gives these ids. */
    boolean isStandard() {
        return style.equals("ascii") && separator.equals("-");
    }

    void identify(List<Node> headers, Page page) {
        Set<String> taken = new HashSet<>();
        for (Node node = page.root(); node != null; node = node.following(page.root())) {
            node.get("id").ifPresent(taken::add);
        }
        Map<String, Integer> repeats = new HashMap<>();
        for (Node header : headers) {
            if (header.get("id").isEmpty()) {
                String slug = slug(page.plainText(header));
                String id = slug;
                while (id.isEmpty() || !taken.add(id)) {
                    id = slug + "_" + repeats.merge(slug, 1, Integer::sum);
                }
                header.set("id", id);
            }
        }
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
