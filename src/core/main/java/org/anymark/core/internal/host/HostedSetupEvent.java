package org.anymark.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.anymark.site.event.SetupEvent;
import org.anymark.site.model.SiteSettings;

/** The part that the events before parsing share. */
public abstract class HostedSetupEvent extends HostedEvent implements SetupEvent {
    protected HostedSetupEvent(PluginHost host) {
        super(host);
    }

    @Override
    public final SiteSettings site() {
        return host().settings();
    }

    @Override
    public final void dependOnFact(String name, Object value) {
        host().declareFact(List.of(receiver().name(), name), requireNonNull(value, "value"));
    }
}
