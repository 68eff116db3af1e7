package org.anymark.site.internal.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/** A plugin that does the work of {@code BeforeParsePage.runAsJinja}. It is called from many threads. */
public interface JinjaRunner {
    /** Gives the page's new text. What cannot be run stays in it, with a warning. */
    MarkupOutput run(MarkupFile page, String path, Map<String, Object> variables, JinjaRules rules, Site site);

    /** What a running page can reach. */
    interface Site {
        Path folder();

        /** Throws an {@code IllegalArgumentException} that says why, if the path may not be included. */
        boolean hasInclude(String path);

        /** Throws the same, also if the file is missing. */
        MarkupFile readInclude(String path);

        /** The variables that plugins have added. */
        Map<String, Object> variables();

        boolean hasFilter(String name);

        Object filter(String name, Object input, List<Object> arguments);

        boolean hasFunction(String name);

        Object function(String name, List<Object> arguments, Location caller);

        void report(Diagnostic diagnostic);
    }
}
