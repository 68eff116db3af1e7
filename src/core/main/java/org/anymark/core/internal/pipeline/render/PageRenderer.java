package org.anymark.core.internal.pipeline.render;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.HostedPageEvent;
import org.anymark.core.internal.host.PluginCalls;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.link.LinkedPage;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.template.Templates;
import org.anymark.core.internal.theme.Theme;
import org.anymark.engine.text.Nearest;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.model.Severity;
import org.anymark.site.support.FileNames;

/** Applies the theme to pages. Safe from many threads. */
public final class PageRenderer {

    private static final String NOT_FOUND_TEMPLATE = "404.peb";

    private final LinkedSite site;
    private final Theme theme;
    private final Templates templates;
    private final Extensions extensions;
    private final SiteFrame frame;
    private final ThemeLinks links;
    private final PluginHost host;

    private final Map<PageAssets.Asset, String> assetUrls = new ConcurrentHashMap<>();
    private final Map<String, Diagnostic> missingTemplates = new ConcurrentHashMap<>();

    public PageRenderer(
            LinkedSite site,
            Theme theme,
            Templates templates,
            Extensions extensions,
            SiteFrame frame,
            PluginHost host) {
        this.site = site;
        this.theme = theme;
        this.templates = templates;
        this.extensions = extensions;
        this.frame = frame;
        this.links = frame.links();
        this.host = host;
    }

    /** Fires {@link BeforeRenderPage}. */
    public String render(LinkedPage page) {
        BeforeRender event = new BeforeRender(page);
        String linked = event.content();
        event.fire();
        // Generated pages can be many and large, and their plugin knows their content anyway.
        if (!event.content().equals(linked) && page.kind() != Page.Kind.GENERATED) {
            page.keepFinishedContent(event.content());
        }
        String html = event.apply(templateOf(page), Map.of(), Optional.empty());

        return event.assets.insertInto(html, links.css);
    }

    private String templateOf(LinkedPage page) {
        return page.settings().template().flatMap(this::chosenTemplate).orElseGet(() -> usualTemplate(page));
    }

    /** The template that front matter names, with or without its extension. */
    private Optional<String> chosenTemplate(Setting chosen) {
        String written = chosen.path();
        for (String name : List.of(written, written + ".peb", ownTemplateFor(written))) {
            if (Theme.isTemplate(name) && theme.layerWith(name, 0).isPresent()) {
                return Optional.of(name);
            }
        }
        // A safe build has not read the site's templates, so it cannot tell whether this one exists.
        if (site.settings().policy().runsSiteCode()) {
            Diagnostic missing = site.settings().checks().missing(chosen.place(), "template", explainMissing(written));
            if (missing.severity() == Severity.ERROR) {
                host.problems().add(missing);
            } else {
                missingTemplates.merge(written, missing, BinaryOperator.minBy(Comparator.naturalOrder()));
            }
        }
        return Optional.empty();
    }

    private String explainMissing(String written) {
        String name = ownTemplateFor(written);
        if (written.endsWith(".html")) {
            return "pages that name the template '" + written
                    + "' have the usual layout, because only Pebble templates run; theme/" + name + " can replace it";
        }
        return "the theme has no template '" + name + "'" + Nearest.hint(name, theme.templateNames());
    }

    /** A page that was written for another tool names one of its templates, such as {@code home.html}. */
    private static String ownTemplateFor(String written) {
        return written.replaceFirst("\\.(html|peb)$", "") + ".peb";
    }

    /** Called when all pages are rendered, so that a template which many of them name gets one warning. */
    public void reportMissingTemplates() {
        host.problems().addAll(missingTemplates.values());
    }

    private String usualTemplate(LinkedPage page) {
        if (page.kind() == Page.Kind.NOT_FOUND
                && theme.layerWith(NOT_FOUND_TEMPLATE, 0).isPresent()) {
            return NOT_FOUND_TEMPLATE;
        }
        return Theme.PAGE_TEMPLATE;
    }

    private final class BeforeRender extends HostedPageEvent implements BeforeRenderPage {
        private final LinkedPage linked;
        private final Map<String, Object> variables = new LinkedHashMap<>();
        private final Map<String, Object> shippedVariables = new LinkedHashMap<>();
        private final PageAssets assets;
        private final PluginCalls plugins;
        private String content;

        BeforeRender(LinkedPage page) {
            super(PageRenderer.this.host, PageRenderer.this.site, page);
            linked = page;
            assets = new PageAssets(page, assetUrls);
            plugins = new PluginCalls(host.effects(), extensions, site, page);
            content = page.content();
        }

        /** @param usedAt the place in the page that the template stands for, unless it is the whole page's */
        String apply(String template, Map<String, Object> further, Optional<Location> usedAt) {
            Map<String, Object> all =
                    new HashMap<>(frame.modelOf(linked, content).variables(theme.words(), variables, shippedVariables));
            all.putAll(further);
            Templates.Calls calls = new Templates.Calls(
                    plugins,
                    (target, caller) -> linked.relativeUrl(links.siteUrl(new Setting(target, caller))),
                    usedAt);
            String usedOn = usedAt.map(place -> FileNames.relative(site.folder(), place.file()) + ":" + place.line())
                    .orElse(linked.path());
            return templates.render(template, all, calls, usedOn);
        }

        @Override
        public String render(String template, Map<String, Object> further, Location usedAt) {
            if (theme.layerWith(template, 0).isEmpty()) {
                throw usedAt.failure(
                        "template",
                        "the theme has no template '" + template + "'" + Nearest.hint(template, theme.templateNames()));
            }
            return apply(template, further, Optional.of(usedAt));
        }

        @Override
        public String content() {
            return content;
        }

        @Override
        public void setContent(String html) {
            content = requireNonNull(html, "html");
        }

        @Override
        public void setVariable(String name, Object value) {
            variables.put(name, requireNonNull(value, "value"));
            if (receiver().isShipped()) {
                shippedVariables.put(name, value);
            }
        }

        @Override
        public void addStyleSheet(String path, String css) {
            assets.addStyleSheet(this, new PageAssets.Asset(path, css));
        }

        @Override
        public void addScript(String path, String javaScript) {
            assets.addScript(this, new PageAssets.Asset(path, javaScript));
        }
    }
}
