package org.anymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigratingManualTest {
    @Test
    void theExampleFailsACheckAsShownAndPassesAStrictBuild(@TempDir Path folder) {
        ManualSection example = new ManualSection("switching/index.md", "Find out what readers will miss");
        example.writeTo(new TestSite(folder));

        Run check = Run.in(folder, "check");

        assertThat(check.err()).isEqualToNormalizingNewlines(example.code("text"));
        assertThat(check.exitCode()).isOne();
        assertThat(Run.in(folder, "build", "--strict").exitCode()).isZero();
    }
}
