package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.List;
import org.anymark.epa.Event;
import org.anymark.epa.EventDispatcher;

/**
 * How the reference hands over the examples in its doc comments.
 *
 * @param comments the fences of each comment that has any, in their order
 */
public record CommentExamples(List<List<Fence>> comments) implements Event {
    static List<Series> askFor(EventDispatcher events) {
        CommentExamples question = new CommentExamples(new ArrayList<>());
        events.notify(question);
        List<Series> all = new ArrayList<>();
        question.comments.forEach(fences -> all.addAll(Series.allOf(fences)));
        return all;
    }
}
