package org.anymark.cli.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a browser is looked for, in a folder that stands for the file system, and how it is started. */
class BrowserFinderTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bin/chromium",
                "bin/msedge.exe",
                "opt/google/chrome/chrome",
                "Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
                "home/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
                "x86/Microsoft/Edge/Application/msedge.exe",
                "local/Google/Chrome/Application/chrome.exe"
            })
    void aBrowserIsFoundWhereItsInstallerPutsIt(String path) throws Exception {
        Path program = install(path);
        assertThat(finder().find()).isEqualTo(program);
    }

    @Test
    void withNoBrowserItSaysWhatToInstall() {
        assertThatThrownBy(() -> finder().find())
                .hasMessageContainingAll("Chrome, Chromium or Edge", "apt install chromium", "--browser");
    }

    @Test
    void aBrowserIsNamedByItsCommandItsPathOrItsApplication() throws Exception {
        Path command = install("bin/brave");
        Path application = install("Brave Browser.app/Contents/MacOS/Brave Browser");
        assertThat(finder().named("brave", root)).isEqualTo(command);
        assertThat(finder().named("bin/brave", root)).isEqualTo(command);
        assertThat(finder().named("Brave Browser.app", root)).isEqualTo(application);
    }

    @Test
    void onlyRootGivesUpTheSandbox() {
        assertThat(BrowserProcess.flags(root, false, Optional.empty())).doesNotContain("--no-sandbox");
        assertThat(BrowserProcess.flags(root, true, Optional.empty())).contains("--no-sandbox");
    }

    private BrowserFinder finder() {
        return new BrowserFinder(
                Map.of("Path", "bin", "HOME", "home", "ProgramFiles(x86)", "x86", "LOCALAPPDATA", "local"), root);
    }

    private Path install(String path) throws IOException {
        Path program = root.resolve(path);
        Files.createDirectories(program.getParent());
        assertThat(Files.createFile(program).toFile().setExecutable(true)).isTrue();
        return program;
    }
}
