package org.anymark.core.internal.pipeline.parse;

import static java.util.Objects.requireNonNull;

import org.anymark.core.internal.host.HostedEvent;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.site.event.ParseEvent;
import org.anymark.site.model.SiteSettings;

/** The part that the two events of parsing share. */
abstract class HostedParseEvent extends HostedEvent implements ParseEvent {
    private final SiteSettings site;
    private final SourceFile source;
    private final PageEffects effects;

    HostedParseEvent(PluginHost host, SourceFile source, PageEffects effects) {
        super(host, effects.forPlugins());
        this.site = host.settings();
        this.source = source;
        this.effects = effects;
    }

    @Override
    public final SiteSettings site() {
        return site;
    }

    @Override
    public final SourceFile page() {
        return source;
    }

    final PageEffects effects() {
        return effects;
    }

    @Override
    public final void attach(String name, String text) {
        effects.attachments().put(name, requireNonNull(text, "text"));
    }
}
