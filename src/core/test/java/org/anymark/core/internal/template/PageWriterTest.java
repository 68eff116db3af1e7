package org.anymark.core.internal.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PageWriterTest {
    private final PageWriter writer = new PageWriter(PageWriter.MOST_CHARS_OF_A_PAGE);

    @Test
    void aPageOfVeryManyPiecesKeepsThemInOrder() {
        StringBuilder expected = new StringBuilder();
        for (int i = 0; i < 25_000; i++) {
            writer.write(i + "…");
            expected.append(i).append('…');
        }
        assertThat(writer.text()).isEqualTo(expected.toString());
    }

    @Test
    void aPageThatNeverEndsIsStopped() {
        String mebibyte = "x".repeat(1 << 20);
        for (int i = 0; i < 100; i++) {
            writer.write(mebibyte);
        }
        assertThatThrownBy(() -> writer.write("x")).hasMessage("the page has grown past 100 MiB");
    }
}
