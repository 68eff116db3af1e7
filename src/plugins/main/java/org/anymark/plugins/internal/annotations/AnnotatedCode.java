package org.anymark.plugins.internal.annotations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.anymark.site.support.Escaping;

/**
 * A code block that has markers.
 *
 * @param code its text, with entities resolved
 */
record AnnotatedCode(CodeBlock block, String code, List<Marker> markers) {
    /** These are drawn from their text, and not shown as code. */
    private static final Set<String> DRAWN = Set.of("mermaid", "math");

    /** Most pages have no marker, and should not pay for a closer look. */
    static boolean mayHaveExplicitMarkers(String html) {
        return html.contains(")!");
    }

    /** @param isPlainEnough whether a marker needs no exclamation mark in any block */
    static boolean mayHavePlainMarkers(String html, boolean isPlainEnough) {
        return html.contains("<ol") && (isPlainEnough || html.contains("annotate"));
    }

    static List<AnnotatedCode> allIn(String html, boolean isPlainEnough) {
        List<AnnotatedCode> found = new ArrayList<>();
        for (CodeBlock block : CodeBlock.allIn(html)) {
            boolean takesPlain = isPlainEnough || block.classes().contains("annotate");
            int plainUpTo = takesPlain ? block.items().size() : 0;
            String code = Escaping.unescape(html.substring(block.codeStart(), block.codeEnd()));
            if (DRAWN.contains(block.language()) || (plainUpTo == 0 && !code.contains(")!"))) {
                continue;
            }
            List<Marker> markers = new CommentMarkers(block.language(), plainUpTo).findIn(code);
            if (!markers.isEmpty()) {
                found.add(new AnnotatedCode(block, code, markers));
            }
        }
        return found;
    }

    boolean hasItemFor(Marker marker) {
        return marker.number() <= block.items().size();
    }

    /** Whether it is an example of markup, in which a marker is meant to be read as it is. */
    boolean showsMarkup() {
        boolean isMarkdown =
                block.language().equals("markdown") || block.language().equals("md");
        return block.items().isEmpty() && (isMarkdown || code.contains("```") || code.contains("~~~"));
    }
}
