package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javax.imageio.ImageIO;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.OutputType;

/** The labels of diagrams can be read in both schemes and on a phone. */
class DiagramsTest extends InBrowser {
    private static final List<String> LABELS =
            List.of("1", "Boxed", "Pink", "Navy", "Tea", "Green", "Sencha", "Black", "Critical", "Finished");

    @Override
    void write(TestSite site) {
        site.page("index.md", """
                # Kinds

                ```mermaid
                sequenceDiagram
                  autonumber
                  rect rgb(191, 223, 255)
                  Kettle->>Pot: Boxed
                  end
                ```

                ```mermaid
                graph LR
                  A[Pink] --> B[Navy] --> C[Own] --> D[Class]:::faint
                  classDef faint fill:#900,color:#f00
                  style A fill:#f9f
                  style B fill:#003
                  style C fill:#900,color:#f00
                ```

                ```mermaid
                mindmap
                  root((Tea))
                    Green
                      Sencha
                    Black
                ```

                ```mermaid
                gantt
                  dateFormat YYYY-MM-DD
                  Critical :crit, a, 2024-01-01, 10d
                  Finished :crit, done, after a, 10d
                ```
                """).page("wide.md", """
                # Wide

                ```mermaid
                graph LR
                  A[Fill the kettle] --> B[Boil the water] --> C[Warm the pot] --> D[Add the leaves] --> E[Pour]
                ```
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void eachLabelStandsOutFromItsGroundUnlessTheAuthorChoseItsColour(String scheme) throws IOException {
        browser.prefer(scheme).resize(1000, 1600);
        open("index.html").await("!document.querySelector('.language-mermaid, .awaits-diagram')");
        // Thin letters never reach their full colour, and a line behind them must not count as a letter.
        browser.script("""
                document.head.insertAdjacentHTML("beforeend", `<style>
                  .diagram :is(text, tspan, p) { font-weight: 900 !important }
                  .diagram :is(line, .tick) { stroke: none !important }
                </style>`)
                """);
        BufferedImage screen =
                ImageIO.read(new ByteArrayInputStream(browser.driver().getScreenshotAs(OutputType.BYTES)));

        for (String label : LABELS) {
            assertThat(contrastAround(label, screen)).as(label).isGreaterThan(4.0);
        }
        assertThat(style("[id*=flowchart-D] p", "color")).isEqualTo("rgb(255, 0, 0)");
        assertThat(style("[id*=flowchart-C] p", "color")).isEqualTo("rgb(255, 0, 0)");
    }

    @Test
    void aWideOneScrollsBeforeItsTextGetsSmall() {
        browser.resize(390, 720);
        open("wide.html").find(".diagram[tabindex='0']");

        Number pixels = (Number) browser.script("""
                const image = document.querySelector(".diagram svg");
                return parseFloat(getComputedStyle(image.querySelector("p")).fontSize) * image.getScreenCTM().a;
                """);
        assertThat(pixels.doubleValue()).isGreaterThan(11.9);
        assertThat(valueOf("(scrollTo(999, 0), scrollX)")).isEqualTo(0L);
    }

    /** WCAG's contrast of the lightest and the darkest pixel in the middle of a label. */
    private double contrastAround(String label, BufferedImage screen) {
        List<?> box = (List<?>) browser.script("""
                const labels = [...document.querySelectorAll(".diagram:not([hidden]) :is(text, p)")];
                const box = labels.find((label) => label.textContent.trim() === arguments[0]).getBoundingClientRect();
                return [box.left, box.right, box.top + box.height / 4, box.bottom - box.height / 4].map(Math.round);
                """, label);
        int[] edges = box.stream().mapToInt(edge -> ((Number) edge).intValue()).toArray();
        DoubleSummaryStatistics luminances = new DoubleSummaryStatistics();
        for (int x = edges[0]; x < edges[1]; x++) {
            for (int y = edges[2]; y < edges[3]; y++) {
                int pixel = screen.getRGB(x, y);
                luminances.accept(0.2126 * linear(pixel >> 16) + 0.7152 * linear(pixel >> 8) + 0.0722 * linear(pixel));
            }
        }
        return (luminances.getMax() + 0.05) / (luminances.getMin() + 0.05);
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
