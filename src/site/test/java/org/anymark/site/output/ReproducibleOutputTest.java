package org.anymark.site.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReproducibleOutputTest {
    private static final List<String> NAMES =
            List.of("INDEX", "Intro", "ılık", "step2", "step10", "日本", "a b", "é", "FAQ");
    private static final List<Locale> LOCALES = Stream.of("tr-TR", "ar-EG", "th-TH-u-nu-thai", "lt", "de")
            .map(Locale::forLanguageTag)
            .toList();
    private static final List<String> ZONES = List.of("Pacific/Kiritimati", "America/Adak", "Asia/Kathmandu");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void threadsLocaleTimeZoneAndFolderChangeNothing(long seed, @TempDir Path folder) {
        Random random = new Random(seed);
        List<Map.Entry<String, String>> files =
                new ArrayList<>(randomSite(random).entrySet());
        TestSite first = write(files, folder.resolve("first"));
        Collections.shuffle(files, random);
        TestSite second = write(files, folder.resolve("some where/ëlse"));
        List<String> warnings = first.lines(first.builder().threads(1).build());

        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(pick(LOCALES, random));
            TimeZone.setDefault(TimeZone.getTimeZone(pick(ZONES, random)));
            assertThat(second.lines(
                            second.builder().threads(2 + random.nextInt(7)).build()))
                    .isEqualTo(warnings);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        assertThat(second.snapshot()).containsKey("sitemap.xml").isEqualTo(first.snapshot());
    }

    private static TestSite write(List<Map.Entry<String, String>> files, Path folder) {
        TestSite site = new TestSite(folder);
        files.forEach(file -> site.file(file.getKey(), file.getValue()));
        return site;
    }

    private static Map<String, String> randomSite(Random random) {
        Map<String, String> files = new HashMap<>();
        files.put("site.yml", """
                url: https://example.org/docs/
                urls: %s
                theme: %s
                plugins: [backlinks, external-links, llms-txt, variables]
                extra: {version: 1.10, day: 2024-05-01T23:30:00Z}
                """.formatted(
                        pick(List.of("html", "directory"), random), pick(List.of("default", "plain"), random)));
        files.put("theme/page.peb", """
                {% extends "parent:page.peb" %}
                {% block footer %}
                {{ page.title | lower }} {{ 1234.5 | numberformat }} {{ 1234 }}
                {{ site.extra.day | date("d MMMM HH:mm", existingFormat="yyyy-MM-dd'T'HH:mm:ssX") }}
                {% endblock %}
                """);
        for (int i = 0; i < 20; i++) {
            String path = pick(List.of("", "guide/", "guide/İç/", "ref/"), random) + pick(NAMES, random) + ".md";
            StringBuilder text = new StringBuilder(
                    "---\norder: " + random.nextInt(3) + "\naliases: old/" + random.nextInt(30) + "\n---\n");
            for (int j = random.nextInt(5); j >= 0; j--) {
                text.append("## %s\n\n{{ version }} [[%s]] [](</guide/%s.md>) https://example.com[^1]\n\n[^1]: Note\n\n"
                        .formatted(pick(NAMES, random), pick(NAMES, random), pick(NAMES, random)));
            }
            files.put("content/" + path, text.toString());
        }
        return files;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
