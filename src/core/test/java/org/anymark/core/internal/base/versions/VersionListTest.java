package org.anymark.core.internal.base.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order of the list. */
class VersionListTest {
    private static final List<String> NEWEST_FIRST = List.of("""
            main dev 20240101120000123456789 10.0 v3 2.0.1 2.0-sp1 2.0.0.Final 2.0-SNAPSHOT 2.0-RC10 2.0rc2 2.0.0-M1 2.0-beta.2
            2.0a1 2.0.dev3 1.10 1.9.1 1.9.x 1.9 0.50.0 0.9 0
            """.strip().split("\\s+"));

    @Test
    void theNewestIsFirstInWhateverOrderTheyWereAdded() {
        Random random = new Random(7);
        for (int round = 0; round < 20; round++) {
            List<String> names = new ArrayList<>(NEWEST_FIRST);
            Collections.shuffle(names, random);
            VersionList list = new VersionList(Path.of(VersionList.FILE), List.of());
            for (String name : names) {
                list = list.with(name, List.of());
            }
            assertThat(list.versions()).extracting(ListedVersion::name).isEqualTo(NEWEST_FIRST);
        }
    }

    @Test
    void anOrderThatWasEditedStays(@TempDir Path output) throws IOException {
        Files.writeString(output.resolve(VersionList.FILE), "[{\"version\": \"1.0\"}, {\"version\": \"ancient\"}]");
        assertThat(VersionList.read(output)
                        .with("2.0", List.of())
                        .with("ancient", List.of())
                        .versions())
                .extracting(ListedVersion::name)
                .containsExactly("2.0", "1.0", "ancient");
    }
}
