package org.anymark.importers.internal.docusaurus;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;

/** A piece of an MDX file. */
sealed interface MdxPart {
    /** Markdown, code included. */
    record Text(SourcedText text) implements MdxPart {}

    /**
     * @param typed with its braces
     * @param margin as for an {@link Element}
     */
    record Expression(SourcedText typed, Optional<String> margin) implements MdxPart {
        String code() {
            return typed.text().substring(1, typed.text().length() - 1).strip();
        }
    }

    /** A paragraph of imports and exports. */
    record Statements(SourcedText text) implements MdxPart {}

    /**
     * A JSX element. The name of a fragment, {@code <>}, is empty.
     *
     * @param attributes each value as it was typed, in its quotes or braces; empty for a name alone
     * @param margin what stands before it in its line, if that is only indentation
     * @param isClosed false if it has no end tag, as HTML allows
     */
    record Element(
            String name,
            Map<String, String> attributes,
            List<MdxPart> children,
            Location place,
            Optional<String> margin,
            boolean isClosed)
            implements MdxPart {}
}
