package org.anymark.plugins.internal.llms;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class MarkdownTextTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "a é 1 12. _ __ * ` ``` ~~~ \\ [ ] ( ) < > <b> & &amp; &#35; # ## - --- + ! :".split(" ", -1))
                .flatMap(piece -> Arbitraries.of(piece, piece + " "))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces).strip());
    }

    @Property(seed = "1", tries = 2000)
    void commonMarkReadsBackTheSameText(@ForAll("texts") String text) {
        String inline = MarkdownText.inline(text);
        Element body = render(
                "# " + inline + "\n\n> " + MarkdownText.paragraph(text) + "\n\n- [" + inline + "](a): " + inline);
        assertThat(body.select("body *"))
                .map(Element::tagName)
                .containsExactly("h1", "blockquote", "p", "ul", "li", "a");
        assertThat(body.select("h1, p, a").eachText()).containsExactly(text, text, text);
        assertThat(body.expectFirst("li").text()).isEqualTo(text + ": " + text);
    }

    @Test
    void ordinaryTextGetsNoBackslashes() {
        String text = "Q&A on C# and max_size, 1.5 - 2";
        assertThat(MarkdownText.paragraph(text)).isEqualTo(text);
    }

    @Test
    void aUrlWithAParenthesisStaysWhole() {
        String url = "https://example.org/a)b&copy;.html";
        assertThat(render("[x](" + MarkdownText.destination(url) + ")")
                        .expectFirst("a")
                        .attr("href"))
                .isEqualTo(url);
    }

    private static Element render(String markdown) {
        return Jsoup.parse(HtmlRenderer.builder()
                        .build()
                        .render(Parser.builder().build().parse(markdown)))
                .body();
    }
}
