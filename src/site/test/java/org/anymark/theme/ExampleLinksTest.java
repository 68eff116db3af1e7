package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.tools.ToolProvider;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;

/** The links from an example into the API, as a reader meets them. */
class ExampleLinksTest extends InBrowser {
    private static final String CODE = """
            var kettle = new Kettle<String>(2);
            kettle.boil(); kettle.boil(Kettle.MOST);
            kettle.rinse();
            java.util.List.of("kettle.boil()").forEach(kettle::add);
            Kettle.Lid lid = null;
            System.out.println(kettle.name(null, "a", "b"));""";

    @Override
    void write(TestSite site) {
        site.file("src/main/java/acme/Kettle.java", """
                package acme;
                import java.lang.annotation.*;
                public class Kettle<T> extends Pot {
                    @Target(ElementType.TYPE_USE) @interface Maybe {}
                    public interface Lid {}
                    public static final int MOST = 2;
                    public Kettle(int litres) {}
                    public void boil() {}
                    public void boil(int litres) {}
                    public void add(T tea) {}
                    public String name(@Maybe String first, String... more) { return "tea"; }
                }
                class Pot { public void rinse() {} }""");
        String source = site.folder().resolve("src/main/java/acme/Kettle.java").toString();
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", site.folder() + "/classes", source);
        site.settings("reference: true\nexamples: {classpath: classes, imports: acme.*}")
                .page("index.md", "# Home")
                .page("guide/tea.md", """
                        # Tea

                        ```java compile hidden
                        Kettle<?> unseen;
                        ```

                        ## The water

                        ```java run hl_lines="2" linenums
                        %s
                        ```

                        1. The water.

                        ```output
                        tea
                        ```
                        """.formatted(CODE.replace("(2);", "(2); // (1)!")));
    }

    @Test
    void eachNameOfTheApiLeadsToWhatTheCompilerChose() {
        open("guide/tea.html").find("code a.api-link");

        assertThat(browser.script("""
                return [...document.querySelectorAll("a.api-link")]
                  .map((link) => `${link.textContent} ${decodeURI(link.getAttribute("href")).replace("../api/acme/", "")}`);
                """))
                .isEqualTo(List.of(
                        "Kettle Kettle.html#<init>(int)",
                        "boil Kettle.html#boil()",
                        "boil Kettle.html#boil(int)",
                        "Kettle Kettle.html",
                        "MOST Kettle.html#MOST",
                        "rinse Kettle.html#rinse()",
                        "add Kettle.html#add(T)",
                        "Kettle Kettle.html",
                        "Lid Kettle.Lid.html",
                        "name Kettle.html#name(java.lang.String,java.lang.String...)"));
    }

    @Test
    void highlightingMarkedLinesAnnotationsAndCopyingStillWork() throws Exception {
        open("guide/tea.html").find(".line.marked a.api-link");
        browser.find("code .hljs-keyword");
        browser.find("code button.annotation-marker");

        assertThat(browser.script("""
                let copied;
                navigator.clipboard.writeText = async (text) => (copied = text);
                document.querySelector(".copy-button").click();
                return copied;
                """)).isEqualTo(CODE);
        assertThat(isShown("[data-example-output] .copy-button")).isFalse();
        assertThat(violations()).isEmpty();
    }

    @Test
    void theReferenceLeadsBackToTheExample() {
        open("api/acme/Kettle.html");

        assertThat(browser.script("""
                return [...document.querySelectorAll("article a[href$='tea.html#the-water']")]
                  .map((link) => link.closest(".api-member")?.querySelector("h3").id.split("(")[0] ?? "type");
                """))
                .isEqualTo(List.of("type", "MOST", "<init>", "add", "boil", "boil", "name", "rinse"));
    }

    @Test
    void aPageWithoutExamplesLoadsNothingForThem() {
        open("index.html");

        assertThat(valueOf("document.querySelectorAll('[src*=example-], [href*=example-]').length"))
                .isEqualTo(0L);
    }
}
