package org.anymark;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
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
import org.anymark.core.internal.pipeline.Pipeline;
import org.anymark.engine.AnyMark;
import org.anymark.epa.Event;
import org.anymark.importers.internal.mkdocs.MkDocsImporter;
import org.anymark.jvm.internal.examples.Examples;
import org.anymark.plugins.internal.search.Search;
import org.anymark.preview.Preview;
import org.anymark.site.SiteBuilder;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.internal.shared.SafeMode;
import org.anymark.site.model.SiteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that the modules cannot keep by themselves. Which module may use which is in the POMs. */
class ArchitectureTest {
    private static final String[] FEATURES = {"org.anymark.plugins..", "org.anymark.jvm..", "org.anymark.importers.."};

    static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrls(Stream.of(
                            Main.class,
                            Preview.class,
                            SiteBuilder.class,
                            Pipeline.class,
                            Search.class,
                            Examples.class,
                            MkDocsImporter.class,
                            SiteEvent.class,
                            AnyMark.class,
                            Event.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toList());

    /** The stages of a build, in the order in which they run. */
    private static final List<String> STAGES =
            List.of("configure", "discover", "parse", "outline", "link", "render", "publish");

    @Test
    void noStageKnowsALaterOne() {
        for (int i = 0; i < STAGES.size() - 1; i++) {
            String[] later = STAGES.subList(i + 1, STAGES.size()).stream()
                    .map(stage -> "..pipeline." + stage + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("..pipeline." + STAGES.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugins", "importers"})
    void noFeatureKnowsAnother(String module) {
        slices().matching("org.anymark." + module + ".internal.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("..common"))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.anymark.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "preview"})
    void aModulesInternalsAreItsOwn(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.anymark." + module + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.anymark." + module + ".internal.."))
                .check(PRODUCT);
    }

    @Test
    void thePreviewAndTheCommandsUseTheBuilderAsAnyProgramDoes() {
        noClasses()
                .that()
                .resideInAnyPackage("org.anymark.preview..", "org.anymark.cli..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(FEATURES).or(resideInAPackage("org.anymark.core..")))
                .check(PRODUCT);
    }

    @Test
    void onlyThePolicyAndPluginsAskWhetherABuildIsSafe() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FEATURES)
                .and()
                .doNotBelongToAnyOf(SafeMode.class)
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
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
