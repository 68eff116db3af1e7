package org.anymark;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import org.anymark.core.internal.base.disk.ProductVersion;
import org.anymark.site.ManualSection;
import org.junit.jupiter.api.Test;

class LibraryManualTest {
    @Test
    void theDependencyHasThisVersion() {
        assertThat(new ManualSection("extending/library.md", "Library use").code("xml"))
                .contains("<version>" + ProductVersion.current() + "</version>");
    }

    @Test
    void theListedPackagesAreThePublicOnes() {
        assertThat(ArchitectureTest.PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.getName().equals("org.anymark.cli.Main"))
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.contains(".internal")))
                .hasSameElementsAs(new ManualSection("extending/library.md", "What is public").column(1));
    }
}
