package org.anymark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** The same pages as a site for each generator, in a temporary folder, so that a benchmark may edit them. */
final class ScratchSites implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("anymark-benchmark");

    /** Takes a folder of pages, or one that holds ready sites named {@code anymark}, {@code hugo} and {@code mkdocs}. */
    ScratchSites(Path input) throws IOException {
        if (Stream.of(Generator.ANYMARK, Generator.HUGO, Generator.MKDOCS)
                .allMatch(tool -> Files.isDirectory(input.resolve(tool.toString())))) {
            copy(input, folder);
        } else {
            layOut(input);
        }
    }

    /** Makes the site of {@link Generator#FEATURES} from ours. */
    void addFeatures() throws IOException {
        Path site = of(Generator.FEATURES);
        copy(of(Generator.ANYMARK), site);
        write(site.resolve("site.yml"), """
      url: https://example.org/
      dialect: {extends: gfm, add: [colonComponent, iconName]}
      lenient: true
      api: true
      plugins: [{variables: {release: 1.10}}]
      """);
        for (Map.Entry<Path, String> page : Pages.in(site).entrySet()) {
            write(
                    page.getKey(),
                    page.getValue() + "\n\n:badge[{{ release }}] :material-cog: [`java.util.List#size()`]\n");
        }
    }

    Path of(Generator tool) {
        return folder.resolve(tool.toString());
    }

    Path scratch(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }

    private static void delete(Path tree) throws IOException {
        try (Stream<Path> all = Files.walk(tree)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private void layOut(Path input) throws IOException {
        copy(Generator.ROOT.resolve("src/benchmarks/hugo"), of(Generator.HUGO));
        // Only the pages are copied, so files that they include may be missing.
        write(of(Generator.ANYMARK).resolve("site.yml"), "url: https://example.org/\ndialect: gfm\nlenient: true\n");
        write(of(Generator.MKDOCS).resolve("mkdocs.yml"), "site_name: Benchmark\ntheme: material\n");
        for (Map.Entry<Path, String> page : Pages.in(input).entrySet()) {
            String path = input.relativize(page.getKey()).toString();
            write(of(Generator.ANYMARK).resolve("content").resolve(path), page.getValue());
            write(of(Generator.MKDOCS).resolve("docs").resolve(path), page.getValue());
            // To Hugo, a folder with an index.md is one page, and the others in it would not be built.
            String forHugo = path.replaceFirst("(^|/)index\\.md$", "$1_index.md");
            // It also takes any page that starts with a dash or a brace for front matter.
            String header = page.getValue().startsWith("---\n") ? "" : "---\n---\n";
            write(of(Generator.HUGO).resolve("content").resolve(forHugo), header + page.getValue());
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> all = Files.walk(from)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.write(target, Files.readAllBytes(file));
            }
        }
    }
}
