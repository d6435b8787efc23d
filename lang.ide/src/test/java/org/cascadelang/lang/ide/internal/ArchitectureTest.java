package org.cascadelang.lang.ide.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses IDE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cascadelang.lang.ide");

    @Test
    void nothingKnowsEclipse() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.ui..",
                        "org.eclipse.swt..",
                        "org.eclipse.jface..",
                        "org.eclipse.core..",
                        "org.osgi..")
                .check(IDE);
    }

    @Test
    void onlyTheServerKnowsTheProtocol() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..ide.internal.server")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.lsp4j..", "org.eclipse.xtext.ide..")
                .check(IDE);
    }

    @Test
    void theApiShowsNothingOfTheLanguageOrOfXtext() {
        noClasses()
                .that()
                .resideInAPackage("..ide.frontend")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse..", "org.cascadelang.lang.internal..", "org.cascadelang.lang.cascade..")
                .check(IDE);
    }

    @Test
    void thePackagesHaveNoCycle() {
        slices().matching("..ide.internal.(*)").should().beFreeOfCycles().check(IDE);
    }
}
