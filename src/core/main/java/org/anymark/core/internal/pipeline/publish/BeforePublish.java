package org.anymark.core.internal.pipeline.publish;

import static java.util.Objects.requireNonNull;

import org.anymark.core.internal.base.html.Documents;
import org.anymark.core.internal.host.HostedPageEvent;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Holds a page as text until somebody wants a document, and goes back to the very same text if that was only read. */
final class BeforePublish extends HostedPageEvent implements BeforePublishPage {
    private String html;
    private @Nullable Document document;
    private String documentAsParsed = "";
    private boolean cancelled;

    BeforePublish(PluginHost host, Site site, Page page, String html) {
        super(host, site, page);
        this.html = html;
    }

    @Override
    public String html() {
        if (document == null) {
            return html;
        }
        String current = document.outerHtml();
        return current.equals(documentAsParsed) ? html : current;
    }

    @Override
    public void setHtml(String html) {
        this.html = requireNonNull(html, "html");
        document = null;
    }

    @Override
    public Document document() {
        if (document == null) {
            document = Documents.ofPage(html);
            documentAsParsed = document.outerHtml();
        }
        return document;
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
