package org.anymark.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import javassist.ClassPool;
import javassist.CtClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedApiIT {
    private static final Path CURRENT = Path.of("target/anymark-site.jar");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource("org.anymark.api.Release#all")
    void programsWrittenAgainstAReleaseKeepWorking(Release release) throws Exception {
        assertThat(ApiBreaks.between(release.jar(scratch), CURRENT)).isEmpty();
    }

    @Test
    void theCheckSeesWhatWouldBreakAProgramAndNothingElse() throws Exception {
        Path smaller = Files.copy(CURRENT, scratch.resolve("smaller.jar"));
        removeMethod(smaller, "org.anymark.site.SiteBuilder", "threads");
        removeMethod(smaller, "org.anymark.epa.Plugin", "registerHandlers");
        removeMethod(smaller, "org.anymark.site.event.BeforeParsePage", "setText");
        removeMethod(smaller, "org.anymark.core.internal.pipeline.publish.output.Output", "copy");
        removeMethod(smaller, "org.anymark.cli.AnyMarkSite", "run");

        assertThat(ApiBreaks.between(CURRENT, smaller))
                .containsExactlyInAnyOrder(
                        "org.anymark.site.SiteBuilder.threads: METHOD_REMOVED",
                        "org.anymark.epa.Plugin.registerHandlers: METHOD_REMOVED",
                        "org.anymark.site.event.BeforeParsePage.setText: METHOD_REMOVED");
        assertThat(ApiBreaks.between(smaller, CURRENT))
                .containsExactly("org.anymark.epa.Plugin.registerHandlers: METHOD_ADDED_TO_INTERFACE");
    }

    private static void removeMethod(Path jar, String className, String method) throws Exception {
        CtClass type = new ClassPool(true).get(className);
        type.removeMethod(type.getDeclaredMethod(method));
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
            Files.write(files.getPath(className.replace('.', '/') + ".class"), type.toBytecode());
        }
    }
}
