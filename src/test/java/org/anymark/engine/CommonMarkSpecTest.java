package org.anymark.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.commonmark.testutil.TestResources;
import org.commonmark.testutil.example.Example;
import org.commonmark.testutil.example.ExampleReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommonMarkSpecTest {
    private static final List<Example> EXAMPLES = ExampleReader.readExamples(TestResources.getSpec());

    private final AnyMark engine = AnyMark.setup().dialect("commonmark").build();

    @Test
    void agreesWithCommonMarkJavaOnEveryExampleCutAtEveryPrefix() {
        for (Example example : EXAMPLES) {
            for (int end = 0; end < example.getSource().length(); end++) {
                String text = example.getSource().substring(0, end);
                Peer.assertAgrees(engine, text);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.anymark.engine.AnyMark#dialects")
    void everyDialectReadsEveryPrefixAlikeWithAndWithoutAFinalLineBreak(String dialect) {
        AnyMark reader = AnyMark.setup().dialect(dialect).build();
        for (Example example : EXAMPLES) {
            for (int end = 1; end < example.getSource().length(); end++) {
                String text = example.getSource().substring(0, end);
                if (!text.endsWith("\n")) {
                    assertThat(reader.toHtml(text)).as(text).isEqualTo(reader.toHtml(text + "\r\n"));
                }
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> rendersEveryExampleByteForByteWithAnyLineEnding() {
        assertThat(EXAMPLES).hasSize(652);
        return EXAMPLES.stream()
                .map(example -> dynamicTest(example.toString(), () -> {
                    for (String ending : List.of("\n", "\r\n", "\r")) {
                        assertThat(engine.toHtml(example.getSource().replace("\n", ending)))
                                .as(example.getSource())
                                .isEqualTo(example.getHtml().replace('→', '\t'));
                    }
                }));
    }
}
