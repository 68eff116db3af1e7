package org.anymark.importers.internal.docusaurus;

import org.anymark.engine.AnyMark;
import org.anymark.engine.CodeRanges;
import org.anymark.site.support.Lazy;

/** Finds the code in MDX, which has no indented code and no blocks of HTML. So a fence may stand anywhere in an element. */
final class MdxCode {
    private static final String DIALECT = """
            extends = gfm
            add[] = mathBlock, mathInline
            remove[] = codeIndented, manualHtml, footnote

            [options]
            codeWithBackticks.anyIndent = true
            codeWithTildes.anyIndent = true
            """;

    private static final Lazy<AnyMark> ENGINE =
            new Lazy<>(() -> AnyMark.setup().patternsIni("mdx", DIALECT).build());

    private MdxCode() {}

    static CodeRanges in(String mdx) {
        return ENGINE.get().codeIn(mdx);
    }
}
