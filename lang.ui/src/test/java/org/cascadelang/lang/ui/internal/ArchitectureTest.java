package org.cascadelang.lang.ui.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.frontend.source.Encoding;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses UI = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cascadelang.lang.ui");

    @Test
    void seesCascadeOnlyThroughTheEditorServices() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.cascadelang..")
                        .and(not(resideInAnyPackage("org.cascadelang.lang.ui..", "..ide.frontend")))
                        .and(not(belongToAnyOf(Encoding.class, Severity.class))))
                .check(UI);
    }

    @Test
    void knowsNeitherTheMathematicsNorXtextNorEclipsesInternals() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.ejml..",
                        "org.ojalgo..",
                        "org.eclipse.xtext..",
                        "org.eclipse.emf..",
                        "org.eclipse..internal..")
                .check(UI);
    }

    @Test
    void thePackagesHaveNoCycle() {
        slices().matching("..ui.internal.(*)").should().beFreeOfCycles().check(UI);
    }
}
