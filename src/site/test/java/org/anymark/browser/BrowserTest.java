package org.anymark.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tests assert that there is no console error, which means nothing unless one would be seen. */
@Tag("browser")
class BrowserTest {
    @Test
    void reportsThrownErrorsAndFailedRequestsAndThenStartsAfresh(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("page.html"),
                "<script src='gone.js'></script><script>localStorage.visits = (localStorage.visits ?? '') + 'x';"
                        + " throw new Error('boom')</script>");

        assertThat(String.join("\n", Browser.fresh().open(page).consoleErrors()))
                .contains("gone.js", "boom");

        Browser next = Browser.fresh();
        assertThat(next.consoleErrors()).isEmpty();
        assertThat(next.open(page).script("return localStorage.visits")).isEqualTo("x");
    }
}
