package org.anymark.core.internal.pipeline.outline;

import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.pipeline.parse.FrontMatter;
import org.anymark.core.internal.pipeline.parse.ParsedPage;
import org.anymark.site.model.Header;

/** All that the outline needs of a page. While no summary changes, the preview keeps the outline. */
public record PageSummary(
        FrontMatter frontMatter,
        Optional<Header> firstHeader,
        boolean isLeftOut,
        Optional<String> address,
        Map<String, String> labels) {
    public static PageSummary of(ParsedPage page) {
        return new PageSummary(
                page.frontMatter(),
                page.content().firstHeader(),
                page.isLeftOut(),
                page.effects().address(),
                page.effects().labels());
    }

    public boolean hasTitleHeader() {
        return firstHeader.isPresent() && firstHeader.get().level() == 1;
    }

    /** Whether the page would get the same address and the same position in the navigation. */
    boolean hasSamePlaceAs(PageSummary other) {
        FrontMatter theirs = other.frontMatter;
        return isLeftOut == other.isLeftOut
                && address.equals(other.address)
                && frontMatter.order() == theirs.order()
                && frontMatter.aliases().equals(theirs.aliases())
                && frontMatter.dialect().equals(theirs.dialect());
    }
}
