package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing makes a phone's page pan sideways, or prints over its neighbour. */
class NarrowPageTest extends InBrowser {
    private static final String SUM = "a_1+b_2+c_3+d_4+".repeat(5) + "e";

    @Override
    void write(TestSite site) {
        StringBuilder headers = new StringBuilder("# Headers\n\n");
        for (int letters = 30; letters < 70; letters++) {
            headers.append("## ").append("i".repeat(letters)).append("\n\n");
        }
        site.page("index.md", headers.toString())
                .page("inline.md", "# Inline\n\nA $\\frac{" + SUM + "}{2}$ and $x$.\n\n- $\\left(" + SUM + "\\right)$")
                .page("wide.md", "# Wide\n\n$$\n" + SUM + "\\tag{1}\n$$")
                .page("short.md", "# Short\n\n$$\nx \\tag{1}\n$$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "inline.html", "wide.html"})
    void thePageDoesNotPan(String page) {
        openOnAPhone(page);

        assertThat(valueOf("(scrollTo(999, 0), scrollX)")).isEqualTo(0L);
    }

    @Test
    void theKeyboardReachesOnlyTheFormulasThatScroll() {
        openOnAPhone("inline.html");

        browser.await("document.querySelectorAll('.math[tabindex]').length === 2");
        assertThat(browser.all(".math")).hasSize(3);
    }

    @Test
    void aNumberFollowsAWideFormulaAndLeavesAShortOneInTheMiddle() {
        openOnAPhone("wide.html");
        assertThat(edge(".katex-tag", "left"))
                .isGreaterThanOrEqualTo(edge(".katex-html > :has(+ .katex-tag)", "right") - 1);

        openOnAPhone("short.html");
        String formula = ".katex-html > :first-child";
        assertThat(edge(formula, "left") - edge("article", "left"))
                .isCloseTo(edge("article", "right") - edge(formula, "right"), within(2.0));
    }

    private void openOnAPhone(String page) {
        browser.resize(390, 720);
        open(page).script("await document.fonts.ready; await new Promise(requestAnimationFrame)");
    }
}
