package org.anymark.core.internal.host;

import java.util.List;
import java.util.function.Supplier;
import org.anymark.site.event.TemplateCall;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.model.Source;

/** One call of a plugin's template function. */
final class HostedCall extends HostedEvent implements TemplateCall {
    private final SiteSettings site;
    private final Source page;
    private final List<Object> arguments;
    private final Supplier<Location> caller;

    HostedCall(
            PluginFunction function,
            PluginEffects effects,
            SiteSettings site,
            Source page,
            List<Object> arguments,
            Supplier<Location> caller) {
        super(function.host(), effects);
        this.site = site;
        this.page = page;
        this.arguments = arguments;
        this.caller = caller;
        handTo(function.plugin());
    }

    @Override
    public List<Object> arguments() {
        return arguments;
    }

    @Override
    public Source page() {
        return page;
    }

    @Override
    public SiteSettings site() {
        return site;
    }

    @Override
    public void warn(String message) {
        report(location().warning(receiver().name(), message));
    }

    @Override
    public Location location() {
        return caller.get();
    }
}
