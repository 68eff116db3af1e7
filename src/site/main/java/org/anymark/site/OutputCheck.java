package org.anymark.site;

import java.util.List;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.publish.output.Output;

/** What a check does besides the build's own checks. It sees the whole finished output, with every language in it. */
interface OutputCheck {
    /** Does nothing more than a build does. */
    OutputCheck NONE = new OutputCheck() {
        @Override
        public Output start(Settings settings) {
            return Output.NOWHERE;
        }

        @Override
        public List<String> finish(Settings settings, Problems problems) {
            return List.of();
        }
    };

    /** Forgets any earlier run, and gives the output that takes this run's files. */
    Output start(Settings settings);

    /**
     * Runs when all files are made.
     *
     * @return the lines that the setting {@code redirects} lacks
     */
    List<String> finish(Settings settings, Problems problems);
}
