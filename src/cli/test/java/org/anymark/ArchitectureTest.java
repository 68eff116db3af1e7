package org.anymark;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.anymark.cli.Main;
import org.anymark.engine.AnyMark;
import org.anymark.epa.Event;
import org.anymark.preview.Preview;
import org.anymark.site.SiteBuilder;
import org.anymark.site.model.SiteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of("cli", "preview", "site", "engine", "epa");
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrls(Stream.of(Main.class, Preview.class, SiteBuilder.class, AnyMark.class, Event.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toList());

    @Test
    void layersDependOneWay() {
        for (int i = 1; i < LAYERS.size(); i++) {
            String[] above = LAYERS.subList(0, i).stream()
                    .map(layer -> "org.anymark." + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.anymark." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.anymark.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "site", "preview"})
    void aModulesInternalsAreItsOwn(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.anymark." + module + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.anymark." + module + ".internal..")
                        .and(resideOutsideOfPackages("org.anymark.site.internal.shared")))
                .check(PRODUCT);
    }

    @Test
    void onlyThePolicyAndPluginsAskWhetherABuildIsSafe() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.anymark.site.internal.builtin..")
                .and()
                .doNotImplement(SiteSettings.class)
                .should()
                .callMethodWhere(target(name("isSafe")))
                .check(PRODUCT);
    }

    @Test
    void builtInPatternsReachTheCoreOnlyThroughThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("org.anymark.engine.internal..")
                .and()
                .resideOutsideOfPackages("org.anymark.engine.internal.core", "org.anymark.engine.internal.ini")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.anymark.engine.internal.core")
                .check(PRODUCT);
    }

    @Test
    void epaNeedsNoLibrary() {
        classes()
                .that()
                .resideInAPackage("org.anymark.epa")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.anymark.epa", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void shippedPluginsUseThePublicApiAlone() {
        classes()
                .that()
                .resideInAPackage("org.anymark.site.internal.builtin..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.anymark.site.internal.builtin..",
                        "org.anymark.site.internal.shared",
                        "org.anymark.site.internal.importer.mavensite",
                        "org.anymark.epa",
                        "org.anymark.engine",
                        "org.anymark.engine.pattern",
                        "org.anymark.engine.text",
                        "org.anymark.site.event",
                        "org.anymark.site.model",
                        "org.anymark.site.support",
                        "java..",
                        "javax.tools..",
                        "com.sun.source..",
                        "org.jspecify..",
                        "org.jsoup..",
                        "org.tartarus.snowball..",
                        "com.fasterxml..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mkdocs", "mdbook", "docusaurus", "wiki", "original", "others", "common"})
    void shippedImportersUseThePublicApiAlone(String importer) {
        String own = "org.anymark.site.internal.importer." + importer;
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(resideInAPackage("org.anymark..internal..")
                        .and(resideOutsideOfPackages(own, "org.anymark.site.internal.importer.common")))
                .check(PRODUCT);
    }

    /** This package has a tool's plugin beside its importer, so it may use what plugins share too. */
    @Test
    void mavenSiteUsesThePublicApiAlone() {
        String own = "org.anymark.site.internal.importer.mavensite";
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(resideInAPackage("org.anymark..internal..")
                        .and(resideOutsideOfPackages(
                                own,
                                "org.anymark.site.internal.importer.common",
                                "org.anymark.site.internal.builtin..")))
                .check(PRODUCT);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
