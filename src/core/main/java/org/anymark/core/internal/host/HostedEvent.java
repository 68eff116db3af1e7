package org.anymark.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.anymark.core.internal.base.data.DataFormats;
import org.anymark.site.event.PageEvent;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.Severity;
import org.anymark.site.model.SiteTheme;
import org.anymark.site.support.SitePaths;
import org.jspecify.annotations.Nullable;

/** The part that all events of a build share. A subclass names its public interface first. */
public abstract class HostedEvent implements SiteEvent {
    private record ReadData(Object data, List<Diagnostic> warnings) {}

    private final PluginHost host;
    private final PluginEffects effects;
    private @Nullable LoadedPlugin receiver;

    protected HostedEvent(PluginHost host) {
        this(host, host.effects());
    }

    protected HostedEvent(PluginHost host, PluginEffects effects) {
        this.host = host;
        this.effects = effects;
    }

    public final void fire() {
        host.dispatcher().notify(this);
    }

    @Override
    public final SiteTheme theme() {
        return host.theme();
    }

    @Override
    public final void note(String message) {
        host.problems().note(message);
    }

    @Override
    public void warn(String message) {
        report(Severity.WARNING, message);
    }

    @Override
    public final void error(String message) {
        report(Severity.ERROR, message);
    }

    @Override
    public final void report(Diagnostic diagnostic) {
        Location place =
                new Location(site().folder().resolve(diagnostic.file()), diagnostic.line(), diagnostic.column());
        effects.problems().add(at(place, diagnostic.severity(), diagnostic.code(), diagnostic.message()));
    }

    @Override
    public final void addFile(String path, Supplier<byte[]> content) {
        add(path, content, Optional.empty(), false);
    }

    @Override
    public final void addTrustedFile(String path, Supplier<byte[]> content) {
        add(path, content, Optional.empty(), true);
    }

    @Override
    public final void addFile(String path, Supplier<byte[]> content, Supplier<Set<String>> anchors) {
        add(path, content, Optional.of(anchors), false);
    }

    private void add(
            String path, Supplier<byte[]> content, Optional<Supplier<Set<String>>> anchors, boolean isTrusted) {
        if (!SitePaths.isPlain(path)) {
            throw new IllegalArgumentException("'" + path + "' is not a plain path inside the output");
        }
        boolean isShared = host.sharesFiles(receiver());
        effects.files().accept(receiver().file(SitePaths.composed(path), content, anchors, isShared, isTrusted));
    }

    @Override
    public final void dependOn(Path file) {
        Path absolute = site().folder().resolve(file).normalize();
        effects.inputs().computeIfAbsent(absolute, FileStamp::of);
        host.watch(absolute);
    }

    @Override
    public final String readText(Path file) {
        host.settings()
                .policy()
                .admitPath(site().folder().resolve(file), receiver().place());
        return SiteEvent.super.readText(file);
    }

    @Override
    public final Object readData(Path file) {
        Path absolute = site().folder().resolve(file);
        String text = readText(absolute);
        ReadData read = cached(List.of(absolute, text), () -> {
            List<Diagnostic> warnings = new ArrayList<>();
            return new ReadData(DataFormats.readData(text, absolute, warnings::add), List.copyOf(warnings));
        });
        read.warnings().forEach(this::report);
        return read.data();
    }

    @Override
    public final Map<String, Object> copyForTemplate(Map<String, ?> values) {
        return new LinkedHashMap<>(values instanceof DataMap data ? data.stored() : values);
    }

    @Override
    public final <T> T cached(Object key, Supplier<T> work) {
        PluginCache cache = host.sharesFiles(receiver()) ? host.cache().shared() : host.cache();
        return cache.get(receiver().plugin().getClass(), key, work);
    }

    final void handTo(LoadedPlugin plugin) {
        receiver = plugin;
    }

    protected final PluginHost host() {
        return host;
    }

    /** The plugin whose handler is running. */
    protected final LoadedPlugin receiver() {
        return requireNonNull(receiver, "no handler is running");
    }

    private void report(Severity severity, String message) {
        Location place = receiver().place();
        String text = message;
        if (this instanceof PageEvent event && event.page().file().isPresent()) {
            place = Location.startOf(event.page().file().get());
        } else if (this instanceof PageEvent event) {
            // A page with no file has no place either, so the message must say which it is.
            text += " (on " + event.page().path() + ")";
        }
        report(at(place, severity, receiver().name(), text));
    }

    private static Diagnostic at(Location place, Severity severity, String code, String message) {
        return severity == Severity.ERROR ? place.error(code, message) : place.warning(code, message);
    }
}
