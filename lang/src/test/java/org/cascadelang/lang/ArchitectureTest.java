package org.cascadelang.lang;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LANGUAGE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cascadelang.lang.internal", "org.cascadelang.lang.frontend");

    @Test
    void nothingKnowsAnEditorOrTheSolversInsides() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.cascadelang.lang.ide..",
                        "org.cascadelang.core.internal..",
                        "org.eclipse.lsp4j..",
                        "org.eclipse.xtext.ide..",
                        "org.eclipse.ui..")
                .check(LANGUAGE);
    }

    @Test
    void evaluatingNeedsNoInjector() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.xtext")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.inject..", "org.cascadelang.lang.internal.xtext")
                .check(LANGUAGE);
    }

    @Test
    void onlyFileAccessTouchesTheDisk() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(FileAccess.class)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\.Files|java\\.io\\.File.*|java\\.net\\..*")
                .check(LANGUAGE);
    }

    @Test
    void thePackagesHaveNoCycle() {
        slices().matching("org.cascadelang.lang.(**)").should().beFreeOfCycles().check(LANGUAGE);
    }
}
