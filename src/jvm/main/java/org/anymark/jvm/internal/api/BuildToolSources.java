package org.anymark.jvm.internal.api;

import java.nio.file.Path;
import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.PagePlugin;

/** Tells the reference where a build tool has the project's sources. */
public record BuildToolSources(List<Path> folders) implements PagePlugin {
    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(ProjectCode.class, code -> code.setSources(folders));
    }
}
