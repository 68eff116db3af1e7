package org.anymark.site.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DokkaLinksTest {
    private final List<String> entries = new ArrayList<>();
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).settings("api: dokka");
        site.file("dokka/kit/com.acme/index.html", "");
        declare("open class Kettle(val litres: Int) : Appliance", "Kettle", "-kettle/index.html");
        declare("constructor(litres: Int)", "Kettle.Kettle", "-kettle/-kettle.html");
        declare("fun boil()", "Kettle.boil", "-kettle/boil.html");
        declare("fun boil(degrees: Int = 100)", "Kettle.boil", "-kettle/boil.html");
        declare("object Companion", "Kettle.Companion", "-kettle/-companion/index.html");
        declare("val SMALL: Kettle", "Kettle.Companion.SMALL", "-kettle/-companion/-s-m-a-l-l.html");
        declare("enum State : Enum<Kettle.State> ", "Kettle.State", "-kettle/-state/index.html");
        declare("ON", "Kettle.State.ON", "-kettle/-state/-o-n/index.html");
        declare("fun interface Tap", "Tap", "-tap/index.html");
        declare("fun Tap(open: Boolean): Tap", "Tap", "-tap.html");
        declare("inline fun <T : Any> Kettle.descale(with: (T) -> Unit)", "descale", "descale.html");
        declare("fun rememberKettle(): Kettle", "rememberKettle", "remember-kettle.html");
        site.file(
                "dokka/kit/com.acme/-kettle/index.html",
                "<a anchor-label=\"plugIn\" id=\"-12%2FFunctions%2F34\"></a><a href=\"dead.html\">dead</a>");
        site.file("dokka/scripts/pages.json", entries.toString());
    }

    @Test
    void everyKindOfNameLeadsToItsPage() {
        site.page("index.md", """
            [com.acme], [Kettle], [Kettle(Int)], [Kettle.boil], [Kettle#boil(degrees = 80)], [Kettle.SMALL], [Kettle.State.ON],
            [Tap], [Tap()], [Kettle.descale], [`descale`], [rememberKettle], [Kettle.plugIn], but not [descale]
            """).buildCleanly();

        assertThat(site.links("index.html"))
                .map(link -> link.replace("api/kit/com.acme/", ""))
                .containsExactly(
                        "index.html",
                        "-kettle/index.html",
                        "-kettle/-kettle.html",
                        "-kettle/boil.html",
                        "-kettle/boil.html",
                        "-kettle/-companion/-s-m-a-l-l.html",
                        "-kettle/-state/-o-n/index.html",
                        "-tap/index.html",
                        "-tap.html",
                        "descale.html",
                        "descale.html",
                        "remember-kettle.html",
                        "-kettle/index.html#-12%2FFunctions%2F34");
    }

    @Test
    void aFunctionThatIsGoneIsReported() {
        site.page("index.md", "[Kettle.boils],\n[rememberKettles],\n[`pourAll()`],\n[someOtherWord]");

        assertThat(site.check())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains(":1:1:", "Kettle has no member 'boils'; did you mean 'boil'?"),
                        line -> assertThat(line).contains(":2:1:", "did you mean 'rememberKettle'?"),
                        line -> assertThat(line).contains(":3:1:", "no function or property 'pourAll'"));
    }

    private void declare(String signature, String name, String page) {
        site.file("dokka/kit/com.acme/" + page, "");
        entries.add("""
            {"name":"%s","description":"com.acme.%s","location":"kit/com.acme/%s","searchKeys":["a"]}""".formatted(signature, name, page));
    }

    @Test
    void anExtensionIsFoundThroughItsTypeFromACompanionAndFromAnotherModule() {
        site.settings("api: [dokka, {from: extra, at: extra/}]")
                .file("extra/scripts/pages.json", """
                        [{"name": "fun Kettle.Companion.big(): Kettle", "description": "com.acme.big", "location": "big.html"},
                         {"name": "fun Kettle.hum()", "description": "com.acme.hum", "location": "hum.html"}]""")
                .file("extra/big.html", "")
                .file("extra/hum.html", "")
                .page("index.md", "[Kettle.big] [Kettle.hum]")
                .buildCleanly();

        assertThat(site.links("index.html")).containsExactly("extra/big.html", "extra/hum.html");
    }
}
