package org.anymark.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.commonmark.testutil.TestResources;
import org.commonmark.testutil.example.Example;
import org.commonmark.testutil.example.ExampleReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CommonMarkSpecTest {
    private static final List<Example> EXAMPLES = ExampleReader.readExamples(TestResources.getSpec());

    private final AnyMark engine = AnyMark.setup().dialect("commonmark").build();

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
