package org.anymark.plugins.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.anymark.browser.Browser;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokeniserTest {
    private static final int[] TRICKY = ("aabcxyvAABCXYZ019--__..  ,'/++#@?&:>|éÉßẞøŁıİΣσςΆжЖǅﬁＡｚ５ªⅣ½"
                    + "安装ガｶﾞー々〇・。한글ไทยकिשָׁعَاللوةىـﷺ𠮷𐐀𐐨𝐀𝐚🙂\u0301\u3099\ufe0f\u00a0\u200d")
            .codePoints()
            .toArray();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Plain words, twice: words.| plain words twice words",
                "maxIdleConnections| max idle connections maxidleconnections",
                "HTTPServer URLs utf8Text| http server httpserver urls utf8 text utf8text",
                "--no-cache __init__| no cache nocache --nocache init",
                "--with (-r) a--b ---c -1| with --with r -r a b ab c 1",
                "التنظيف وللماء الى| تنظيف التنظيف ماء وللماء الي",
                "a.getURL()| a get url geturl ageturl",
                "Crème STRAẞE İ ﬁn| creme strasse i fin",
                "用uv安装包| 用 uv 安装 装包 包",
                "किताब| किताब",
                "C++ C#, @Inject a@b.c| c c++ c c# inject @inject a b c bc",
                "a && b, c?.d is it? The ?. - ...| a && b c ? ?. d is it the ? ?.",
                "Az zzzzzzzzzzzz Abcdefghijklm a. b.. c#d| az zzzzzzzzzzzz abcdefghijklm a b c d",
                "v4.7.1 v8| 4 7 1 471 v8",
                "abcdefghijabcdefghijabcdefghijabcdefghij| abcdefghijabcdefghijabcdefghijab"
            })
    void cutsTextIntoTerms(String text, String terms) {
        assertThat(termsOf(text)).isEqualTo(terms);
    }

    @Test
    @Tag("browser")
    void theBrowserCutsTextTheSameWay(@TempDir Path folder) {
        Browser browser = Browser.fresh();
        TestSite site = new TestSite(folder)
                .page("index.md", "<script src='anymark/search/search.js'></script>")
                .buildCleanly();
        List<String> texts = samples();

        String all = (String) browser.open(site.output().resolve("index.html"))
                .script(
                        "return arguments[0].split('\\n').map(text => anymarkSearch.terms(text).join(' ')).join('\\n')",
                        String.join("\n", texts));

        String[] inBrowser = all.split("\n", -1);
        assertThat(inBrowser).hasSameSizeAs(texts);
        assertThat(IntStream.range(0, texts.size())
                        .filter(i -> !inBrowser[i].equals(termsOf(texts.get(i))))
                        .mapToObj(i -> texts.get(i) + ": " + inBrowser[i] + " is not " + termsOf(texts.get(i)))
                        .limit(10))
                .isEmpty();
    }

    /** Random mixtures, and each character of the common scripts inside a word. */
    private static List<String> samples() {
        Random random = new Random(5);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < 4000; i++) {
            int range = i % 2 == 0 ? TRICKY.length : 37;
            int[] text = random.ints(random.nextInt(60), 0, range)
                    .map(index -> TRICKY[index])
                    .toArray();
            texts.add(new String(text, 0, text.length));
        }
        // The two differ in their version of Unicode, which has since moved these to another category.
        List<Integer> moved = List.of(0x295);
        IntStream.concat(IntStream.range(0x20, 0x3500), IntStream.range(0xF900, 0xFFF0))
                .filter(c -> Character.isDefined(c) && !moved.contains(c))
                .forEach(c -> texts.add("a" + Character.toString(c) + "Bc"));
        return texts;
    }

    private static String termsOf(String text) {
        List<String> terms = new ArrayList<>();
        new Tokeniser((term, length) -> terms.add(new String(term, 0, length)))
                .read(new VisibleText().addWords(text.toCharArray()).take());
        return String.join(" ", terms);
    }
}
