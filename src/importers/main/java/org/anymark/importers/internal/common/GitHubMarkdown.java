package org.anymark.importers.internal.common;

import org.anymark.engine.AnyMark;
import org.anymark.engine.LimitException;
import org.anymark.engine.Rendering;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;

/** GitHub's dialect, for Markdown that is no page of its own, such as a wiki's sidebar. */
public final class GitHubMarkdown {
    private static final Lazy<AnyMark> ENGINE = new Lazy<>(() -> AnyMark.setup()
            .dialect("gfm")
            .linkBuilder(destination -> destination)
            .build());

    private GitHubMarkdown() {}

    public static AnyMark engine() {
        return ENGINE.get();
    }

    /** Links stay as they were typed. */
    public static Rendering render(String markup, Location blamed) {
        try {
            return ENGINE.get().render(markup);
        } catch (LimitException e) {
            throw blamed.failure("limit", e.problem());
        }
    }
}
