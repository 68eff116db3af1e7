package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.List;
import org.anymark.epa.Event;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;

/** How the reference asks which examples use its declarations. */
public record ExampleUses(Site site, List<Use> uses) implements Event {
    /**
     * @param url that of a type or member, as in the index of the API
     * @param section the id of the header above the example, or an empty string
     */
    public record Use(String url, Page page, String section) {}

    /** Returns them in reading order. */
    public static List<Use> askFor(Site site, EventDispatcher events) {
        ExampleUses question = new ExampleUses(site, new ArrayList<>());
        events.notify(question);
        return question.uses;
    }
}
