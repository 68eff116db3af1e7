package org.anymark.jvm.internal.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.anymark.epa.Event;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.PagePlugin;

/** Hands the Kotlin compiler of a build tool to {@link Examples}, which has it fetched only when a page needs it. */
public record BuildToolKotlin(Supplier<List<Path>> jars) implements PagePlugin {
    private record Request(List<BuildToolKotlin> answers) implements Event {}

    /** Returns no jars if no build tool has offered any. */
    static List<Path> fetch(EventDispatcher events) throws IOException {
        Request request = new Request(new ArrayList<>());
        events.notify(request);
        try {
            return request.answers.isEmpty()
                    ? List.of()
                    : request.answers.getFirst().jars.get();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(Request.class, request -> request.answers.add(this));
    }
}
