package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.Map;
import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.importers.internal.common.RepeatedWarnings;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.support.SitePaths;

/** Reads pages as MDX. Each is rewritten into markup that the dialect knows, and keeps the places of its lines. */
@PluginInfo(name = "mdx", onByDefault = false)
public final class Mdx implements PagePlugin {
    /** Stands for {@code <DocCardList>}. It lists the folder's pages, unless the plugin {@code docusaurus} has the sidebar's. */
    static final String CARDS_MARKUP = "::children{cards=\"sidebar\"}";

    public static final Pattern CARDS = Pattern.compile(CARDS_MARKUP, Pattern.LITERAL);

    private final RepeatedWarnings warnings = new RepeatedWarnings("mdx");
    private boolean readsMarkdownToo;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("md");
            readsMarkdownToo = event.options().flag("md", true);
        });
        events.registerForEvent(BeforeParsePage.class, this::rewrite);
        events.registerForEvent(NavigationBuilt.class, warnings::report);
        events.registerForEvent(BeforePublishPage.class, PageHead::publish);
    }

    private void rewrite(BeforeParsePage event) {
        SourcedText markup = CodeFences.rewrite(event.markup());
        if (isMdx(event)) {
            MdxPage page = new MdxPage(event, new ArrayList<>(), new PageHead());
            markup = new MdxFile(markup, page).toMarkup();
            warnings.keep(page.warnings(), event);
            page.head().attachTo(event);
        }
        event.setMarkup(markup);
    }

    private boolean isMdx(BeforeParsePage event) {
        if (event.frontMatter().get("mdx") instanceof Map<?, ?> options && options.containsKey("format")) {
            return !"md".equals(options.get("format"));
        }
        return readsMarkdownToo || SitePaths.extension(event.page().path()).equals("mdx");
    }
}
