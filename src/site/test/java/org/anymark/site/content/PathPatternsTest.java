package org.anymark.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestDisk;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDisk.class)
class PathPatternsTest {
    @Parameter
    TestDisk fileSystem;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan\\[old\\].txt             | plan[old].txt            | false
            [+_]*.txt                     | _notes.txt               | false
            old/**.txt                    | old/a.txt                | false
            private\\*.txt                | private/a.txt            | false
            ./private//                   | private/a.txt            | false
            a[1.txt                       | a[1.txt                  | false
            *a*a*a*a*a*a*a*a*a*a*a*a*a*b  | aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa | true
            *.env !config/                | config/prod.env          | false
            secret/ !config/              | config/secret/a.txt      | false
            secret/ config/ !config/      | config/secret/a.txt      | false
            /* !/index.md !/config/       | config/a.txt             | true
            private/ !private/public.txt  | private/public.txt       | true
            !public.txt private/          | private/public.txt       | false
            !.well-known                  | .well-known/security.txt | true
            !.well-known                  | .well-known/.env         | false
            !.well-known/security.txt     | .well-known/security.txt | true
            !.well-known/security.txt     | .well-known/other.txt    | false
            !*                            | .env                     | false
            !.*                           | .git/config              | false
            """)
    void excludeDecidesWhetherAFileIsPublished(String patterns, String file, boolean isPublished) {
        TestSite site = new TestSite(fileSystem.folder(folder))
                .settings("exclude: |\n  " + patterns.replace(" ", "\n  "))
                .page("index.md", "")
                .page(file, "");

        assertThat(site.buildCleanly().published().contains(file)).isEqualTo(isPublished);
    }

    @Test
    void twoStarsInANameStopAtASlashAndTheWriterIsTold() {
        TestSite site = new TestSite(fileSystem.folder(folder))
                .settings("exclude: old/**.txt")
                .page("index.md", "")
                .page("old/a.txt", "")
                .page("old/kept/b.txt", "");

        assertThat(site.build())
                .singleElement()
                .asString()
                .contains("warning: 'old/**.txt' does not exclude old/kept/b.txt");
        assertThat(site.published()).containsExactly("index.html", "old/kept/b.txt");
    }

    @Test
    void draftsCannotUndoAnExclusion() {
        TestSite site = new TestSite(fileSystem.folder(folder))
                .settings("exclude: internal/\ndrafts: [next/*, '!index.md']")
                .page("index.md", "")
                .page("internal/index.md", "")
                .page("next/index.md", "")
                .page("next/plan.md", "")
                .page("next/plan.png", "");

        assertThat(site.buildCleanly().published()).containsExactly("index.html", "next/index.html");
        site.builder().drafts(true).build();
        assertThat(site.published())
                .containsExactly("index.html", "next/index.html", "next/plan.html", "next/plan.png");
    }
}
