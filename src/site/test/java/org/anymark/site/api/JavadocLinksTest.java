package org.anymark.site.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavadocLinksTest {
    private static final String JDK =
            "https://docs.oracle.com/en/java/javase/" + Runtime.version().feature() + "/docs/api/";

    @TempDir
    static Path generated;

    private TestSite site;

    @BeforeAll
    static void generate() {
        GeneratedJavadoc.in(generated, false);
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder)
                .jar("tea-javadoc.jar", generated.resolve("pages"))
                .settings("api: tea-javadoc.jar");
    }

    @Test
    void everyKindOfNameLeadsToItsPageAndAnchor() {
        assertLinks("api/", """
            [Kettle]                                   com/acme/Kettle.html
            [`Kettle`]                                 com/acme/Kettle.html
            [`Kettle<T>`][]                            com/acme/Kettle.html
            [text][com.acme.Kettle]                    com/acme/Kettle.html
            [com.acme.tea]                             com/acme/tea/package-summary.html
            [Plain#run]                                Plain.html#run()
            [Kettle.Lid]                               com/acme/Kettle.Lid.html
            [Lid]                                      com/acme/Kettle.Lid.html
            [Kettle.Lid.open()]                        com/acme/Kettle.Lid.html#open()
            [State.ON]                                 com/acme/Kettle.State.html#ON
            [Builder#wire]                             com/acme/Appliance.Builder.html#wire()
            [Kettle#litres]                            com/acme/Kettle.html#litres
            [Kettle#litres()]                          com/acme/Kettle.html#litres()
            [Kettle.boil]                              com/acme/Kettle.html#boil(int)
            [Kettle#boil(int litres, final int heat)]  com/acme/Kettle.html#boil(int,int)
            [Kettle(int)]                              com/acme/Kettle.html#%3Cinit%3E(int)
            [Kettle#Kettle()]                          com/acme/Kettle.html#%3Cinit%3E()
            [Kettle.Lid()]                             com/acme/Kettle.Lid.html#%3Cinit%3E()
            [Kettle#brew(String...)]                   com/acme/Kettle.html#brew(java.lang.String...)
            [Kettle#brew(java.lang.String\\[\\])]      com/acme/Kettle.html#brew(java.lang.String...)
            [Kettle#fill(int[][], Entry<String, ?>)]   com/acme/Kettle.html#fill(int%5B%5D%5B%5D,java.util.Map.Entry)
            [Kettle#add(T)]                            com/acme/Kettle.html#add(T)
            [Kettle#add(Number)]                       com/acme/Kettle.html#add(java.lang.Number)
            [Kettle#startAt(java.sql.Date)]            com/acme/Kettle.html#startAt(java.sql.Date)
            [Kettle#plugIn(int)]                       com/acme/Appliance.html#plugIn(int)
            [Kettle.VOLTS]                             com/acme/Appliance.html#VOLTS
            [Kettle.Cord]                              com/acme/Appliance.Cord.html
            [Kettle#secret]                            com/acme/Kettle.html#secret()
            """);
    }

    @Test
    void theManualsNamesAreAllLinked() {
        List<String> names = new ManualSection("writing/api.md", "Name a package, type or member").column(1);
        site.page("index.md", String.join("\n\n", names)).buildCleanly();

        assertThat(site.links("index.html")).hasSameSizeAs(names).hasSizeGreaterThan(10);
    }

    @Test
    void theJdkNeedsNoEntry() {
        site.settings("api: true");

        assertLinks(JDK + "java.base/java/", """
            [java.util]                                util/package-summary.html
            [java.util.Map.Entry#getKey]               util/Map.Entry.html#getKey()
            [java.util.List#add(Object)]               util/List.html#add(E)
            [java.util.List#of(E...)]                  util/List.html#of(E...)
            [java.util.List.stream]                    util/Collection.html#stream()
            [java.lang.String(char[])]                 lang/String.html#%3Cinit%3E(char%5B%5D)
            [java.lang.StringBuilder#length]           lang/StringBuilder.html#length()
            [java.lang.Integer.MAX_VALUE]              lang/Integer.html#MAX_VALUE
            """);
    }

    @Test
    void theConstructorOfAnInnerClassOfTheJdkTakesNoOuterInstance() {
        site.settings("api: []");

        assertLinks(
                JDK + "java.base/java/util/concurrent/locks/",
                "[java.util.concurrent.locks.AbstractQueuedSynchronizer.ConditionObject()]  AbstractQueuedSynchronizer.ConditionObject.html#%3Cinit%3E()");
    }

    @Test
    void aModuleAddsAFolder(@TempDir Path folder) {
        Path pages = GeneratedJavadoc.in(folder, true);
        site.settings("api:\n  - from: " + pages + "\n    at: reference/java");

        assertLinks("reference/java/acme.kit/com/acme/", """
            [com.acme]         package-summary.html
            [TeaPot#pourAll]   tea/TeaPot.html#pourAll()
            [Kettle#plugIn]    Appliance.html#plugIn()
            """);
    }

    @Test
    void aWrongNameIsReportedWithWhatThereIs() {
        site.page("index.md", """
            A [TeaPot#pour],
            [Kettle#boil(long)],
            [`Lid.shut()`],
            [text][TeaPots],
            [`Samovar`],
            [Samovar#boil],
            [com.acme.TeaPot],
            [com.acme.teas],
            [String#length()],
            [java.util.List#sizes],
            [java.util.Lots],
            [Builder],
            [Kettle#startAt(Date)],
            [Kettle(String)]
            """);

        assertThat(site.check())
                .map(line -> line.replace("content/index.md:", "").replace(" warning:", ""))
                .containsExactly(
                        "1:3: TeaPot has no member 'pour'; did you mean 'pourAll()'? [missing-api]",
                        "2:1: Kettle has no member 'boil(long)'; it has 'boil(int)', 'boil(int, int)' [missing-api]",
                        "3:1: Kettle.Lid has no member 'shut()'; it has 'Lid()', 'open()' [missing-api]",
                        "4:1: the API has no type 'TeaPots'; did you mean 'TeaPot'? [missing-api]",
                        "5:1: the API has no type 'Samovar' [missing-api]",
                        "6:1: the API has no type 'Samovar' [missing-api]",
                        "7:1: the API has no type 'com.acme.TeaPot'; did you mean 'com.acme.tea.TeaPot'? [missing-api]",
                        "8:1: the API has no 'com.acme.teas'; did you mean 'com.acme.tea'? [missing-api]",
                        "9:1: the API has no type 'String'; did you mean 'java.lang.String'? [missing-api]",
                        "10:1: List has no member 'sizes'; did you mean 'size()'? [missing-api]",
                        "11:1: the API has no type 'java.util.Lots' [missing-api]",
                        "12:1: 'Builder' could mean 'com.acme.Appliance.Builder', 'com.acme.Kettle.Builder'; write the one you mean [ambiguous-api]",
                        "13:1: 'Kettle#startAt(Date)' could mean 'com.acme.Kettle#startAt(java.sql.Date)', 'com.acme.Kettle#startAt(java.util.Date)'; write the one you mean [ambiguous-api]",
                        "14:1: Kettle has no member 'Kettle(String)'; it has 'Kettle(int)', 'Kettle()' [missing-api]");
    }

    @Test
    void theManualsWrongNamesAreAllReported() {
        List<String> names = new ManualSection("writing/api.md", "Mend a warning").column(2);
        site.page("index.md", String.join("\n\n", names));

        assertThat(site.check()).hasSameSizeAs(names).isNotEmpty().allMatch(line -> line.endsWith("[missing-api]"));
    }

    @Test
    void ordinaryWordsStayText() {
        String words =
                "[remark] [Optional] [GitHub] [Kettles] [Kettle.java] [Node.js] [Kettle(s)] [C#] [README#usage] [guide#Setup] [1.2] "
                        + "[java.version] [org.hibernate.SQL] [tool.uv] [a kettle] [@octocat] [#boil] [...] list[Kettle] [ ]";
        site.page("index.md", words + " [`NOTE`] [`boilAll()`]").buildCleanly();

        assertThat(site.links("index.html")).isEmpty();
        assertThat(site.article("index.html").text()).contains(words);
    }

    @Test
    void aDefinitionWins() {
        site.page(
                        "index.md",
                        "[Kettle], [Kettle#gone]\n\n[kettle]: https://example.org/a\n[Kettle#gone]: https://example.org/b\n")
                .buildCleanly();

        assertThat(site.links("index.html")).containsExactly("https://example.org/a", "https://example.org/b");
    }

    @Test
    void thePagesArePublishedAsTheyAreAndTypedLinksIntoThemAreChecked() {
        site.page("guide/use.md", """
            [Kettle], [good](../api/com/acme/Kettle.html#%3Cinit%3E(int)), [home](../api/),
            [anchor](../api/com/acme/Kettle.html#boil(long,int)),
            [page](../api/com/acme/Samovar.html)
            """);

        assertThat(site.build())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains(
                                        "use.md:2:1",
                                        "api/com/acme/Kettle.html has no anchor '#boil(long,int)'",
                                        "[missing-anchor]"),
                        line -> assertThat(line).contains("use.md:3:1", "Samovar.html' does not exist"));
        assertThat(site.links("guide/use.html")).startsWith("../api/com/acme/Kettle.html");
        assertThat(TestSite.snapshot(site.output().resolve("api")))
                .isEqualTo(TestSite.snapshot(generated.resolve("pages")));
    }

    @Test
    void pagesThatArePublishedElsewhereAreOnlyLinked() {
        site.settings("api:\n  from: tea-javadoc.jar\n  at: https://example.org/tea");

        assertLinks("https://example.org/tea/", "[Kettle#plugIn()]  com/acme/Appliance.html#plugIn()");
        assertThat(site.published()).containsExactly("index.html");
        assertThat(site.read("anymark/search/text-0.js")).contains("https://example.org/tea/com/acme/Kettle.Lid.html");
    }

    /** Each line of the table has a reference, two or more spaces, and its address after the base. */
    private void assertLinks(String base, String table) {
        List<String[]> rows = table.lines().map(line -> line.split(" {2,}")).toList();
        site.page("index.md", rows.stream().map(row -> row[0]).collect(Collectors.joining("\n\n")))
                .buildCleanly();

        assertThat(site.links("index.html"))
                .containsExactlyElementsOf(
                        rows.stream().map(row -> base + row[1]).toList());
    }
}
