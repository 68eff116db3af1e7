package org.anymark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import org.anymark.site.TestSite;
import org.anymark.site.TextReader;

/** Checks a project with each kind of hostile text at two sizes. Ten times the text takes ten times as long if the work is linear. */
public final class ReaderGrowth {
    private static final int SMALL = 20_000;

    private ReaderGrowth() {}

    public static void main(String[] args) throws IOException {
        for (TextReader reader : TextReader.values()) {
            TestSite project = reader.projectIn(Files.createTempDirectory("anymark-growth"));
            reader.badInputs().forEach((name, input) -> {
                double cold = millis(reader, input.apply(SMALL), project);
                double small = Math.min(cold, millis(reader, input.apply(SMALL), project));
                double large = millis(reader, input.apply(10 * SMALL), project);
                System.out.printf("%-16s %-44s %8.0f ms %6.1f times%n", reader, name, large, large / small);
            });
        }
    }

    private static double millis(TextReader reader, String text, TestSite project) {
        long start = System.nanoTime();
        reader.read(text, project);
        return (System.nanoTime() - start) / 1e6;
    }
}
