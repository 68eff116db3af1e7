package org.anymark.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.anymark.core.internal.base.versions.VersionList;
import org.anymark.site.TestSite;
import org.anymark.site.model.SiteException;

/** Jazzer's target for versions.json: each is refused as a mistake, or keeps its versions when one is added. */
public final class VersionListFuzzer {
    private static final TestSite OUTPUT = new TestSite(Path.of("output").toAbsolutePath());

    private VersionListFuzzer() {}

    public static void fuzzerInitialize() {
        new TestSite(Path.of("corpus"))
                .file(
                        "sample",
                        "[{\"version\": \"1.10-rc1\", \"title\": \"One\", \"aliases\": [\"latest\"], \"properties\": {\"a\": [1.5, null]}}]");
    }

    public static void fuzzerTestOneInput(byte[] data) {
        VersionList list;
        try {
            list = VersionList.read(OUTPUT.file(VersionList.FILE, data).folder())
                    .with("2.0", List.of("stable"));
        } catch (SiteException refused) {
            return;
        }
        VersionList again =
                VersionList.read(OUTPUT.file(VersionList.FILE, list.toJson()).folder());
        if (again.versions().size() != list.versions().size() || !again.toJson().equals(list.toJson())) {
            throw new AssertionError("This reads back as something else:\n" + list.toJson());
        }
    }
}
