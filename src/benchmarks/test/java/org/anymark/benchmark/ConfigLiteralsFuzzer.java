package org.anymark.benchmark;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.imports.SettingsWriter;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.SettingsFile;
import org.anymark.site.TestSite;
import org.anymark.site.TextReader;
import org.anymark.site.model.SiteException;

/** Jazzer's target for a Docusaurus config: each is refused as a mistake, or gives settings that survive being written. */
public final class ConfigLiteralsFuzzer {
    private static final TestSite PROJECT =
            TextReader.CONFIG_LITERALS.projectIn(Path.of("project").toAbsolutePath());

    private ConfigLiteralsFuzzer() {}

    public static void fuzzerInitialize() {
        new TestSite(Path.of("corpus")).file("sample", TextReader.CONFIG_LITERALS.sample());
    }

    public static void fuzzerTestOneInput(byte[] data) {
        Path folder = PROJECT.file("docusaurus.config.js", data).folder();
        Table settings;
        try {
            settings = SettingsFile.translate(
                            Request.of(folder), name -> Optional.empty(), new Problems(), new HashSet<>())
                    .orElseThrow();
        } catch (SiteException refused) {
            if (refused.diagnostics().get(0).code().equals("plugin-failed")) {
                throw refused;
            }
            return;
        }
        String yaml = SettingsWriter.write(settings);
        if (!Yaml.read(yaml, settings.place()).toMap().equals(settings.toMap())) {
            throw new AssertionError("This reads back as something else:\n" + yaml);
        }
    }
}
