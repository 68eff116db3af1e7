package org.anymark.core.internal.host;

import java.util.function.Function;
import org.anymark.site.event.TemplateCall;

/** A function, or the source of a variable, that a plugin gave templates. */
public record PluginFunction(PluginHost host, LoadedPlugin plugin, Function<TemplateCall, Object> body) {}
