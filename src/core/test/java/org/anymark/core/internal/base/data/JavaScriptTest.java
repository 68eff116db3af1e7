package org.anymark.core.internal.base.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaScriptTest {
    private static Value read(String source) {
        return JavaScript.read(source, Location.startOf(Path.of("/a.js")), Map.of())
                .exported();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "module.exports = {a: 'x', b: [1, true]}",
                "{\"a\": \"x\", \"b\": [1, true,],}",
                "const a = `x`\nconst rest = {b: [1, ...[true]]}\nexport default {a, ...rest}",
                "/** @type {X} */ const c: T<U> = ({a: \"\\x78\", /* ] */ b: [1, true]} as const); // }\nexport default c;",
                "export default async function make() { const b = [1, true]; return {a: '' + 'x', b}; }",
                "module.exports = () => ({a: require.resolve('x'), b: [1, true]});",
                "const r = /['\"{]/g; export default defineConfig({a: 'x', b: [1, true]})"
            })
    void literalsAreReadHoweverTheyAreSpelt(String source) {
        assertThat(read(source).toJava()).isEqualTo(Map.of("a", "x", "b", List.of(1L, true)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: f(1, {b: 2})",
                "a: c ? 'x' : 'y'",
                "a: 'x' + y",
                "a: 1 + 2",
                "a: `${x({})}`",
                "a: () => { return {z: 1}; }",
                "a(b) { c; }",
                "a: 'x'.trim()",
                "a: (b, c) => b"
            })
    void anythingElseIsCodeAndTheRestIsStillRead(String member) {
        JavaScript.Module module = JavaScript.read(
                "export default {" + member + ", z: 'end'}", Location.startOf(Path.of("/a.js")), Map.of());
        Value.Table table = module.exported().asTable("");
        assertThat(module.code().contains(table.entries().get("a").value())).isTrue();
        assertThat(table.text("z", "")).isEqualTo("end");
    }

    @Test
    void aMistakeIsNamedAtItsLine() {
        assertThatThrownBy(() -> read("export default {\na: [1,\n}"))
                .isInstanceOfSatisfying(
                        SiteException.class,
                        failure -> assertThat(failure.diagnostics().get(0).toString())
                                .endsWith("a.js:2:4: error: this '[' has no ']' [syntax]"));
    }

    @Test
    void constantsCannotMultiplyOrNestWithoutEnd() {
        for (String step : List.of("[a, a]", "a + a", "[a]")) {
            assertThatThrownBy(
                            () -> read("let a = 'x';" + ("let a = " + step + ";").repeat(100) + "export default {a}"))
                    .isInstanceOf(SiteException.class);
        }
    }

    @Test
    void anEscapeEndsWhereJavaScriptEndsIt() {
        assertThat(read("export default {a: '\\x41BC \\u{1F600} \\u00e9a'}").toJava())
                .isEqualTo(Map.of("a", "ABC 😀 éa"));
    }

    @Test
    void aVariableThatIsSetAgainIsCode() {
        JavaScript.Module module = JavaScript.read(
                "let a = 'x';\nif (b) { a = 'y'; }\nexport default {a}", Location.startOf(Path.of("/a.js")), Map.of());
        assertThat(module.code()
                        .contains(
                                module.exported().asTable("").entries().get("a").value()))
                .isTrue();
    }
}
