package org.anymark.core.internal.pipeline.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.model.Location;

/**
 * The parse stage's result for one page.
 *
 * @param engineResult kept only where a plugin must see the page again in every build
 */
public record ParsedPage(
        SourceFile source,
        FrontMatter frontMatter,
        Content content,
        SourceMap map,
        State state,
        PageEffects effects,
        Optional<EngineResult> engineResult) {

    /** What the engine is given. The dialect is the one that the page's front matter names. */
    public record EngineInput(String text, Optional<String> dialect) {}

    /** @param content as it was before any plugin changed it */
    public record EngineResult(EngineInput input, Content content) {}

    public enum State {
        PARSED,
        /** A draft in a build without drafts, which was not parsed. */
        LEFT_OUT,
        /** An error kept it from being parsed, so that nothing can be said of its anchors. */
        BROKEN
    }

    static ParsedPage generated(SourceFile source, GeneratedPage page) {
        Location start = Location.startOf(source.location());
        Content content = new Content("", List.of(), page.headers(), Map.of(), page.ids(), Optional.empty(), List.of());
        FrontMatter frontMatter = FrontMatter.of(page);
        PageEffects none = new PageEffects().finished();
        return new ParsedPage(
                source, frontMatter, content, SourceMap.startingAt(start), State.PARSED, none, Optional.empty());
    }

    static ParsedPage withoutContent(SourceFile source, FrontMatter frontMatter, State state, PageEffects effects) {
        SourceMap map = SourceMap.startingAt(Location.startOf(source.location()));
        return new ParsedPage(source, frontMatter, Content.EMPTY, map, state, effects.finished(), Optional.empty());
    }

    public boolean isLeftOut() {
        return state == State.LEFT_OUT;
    }

    public boolean isBroken() {
        return state == State.BROKEN;
    }
}
