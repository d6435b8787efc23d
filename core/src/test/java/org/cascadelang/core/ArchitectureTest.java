package org.cascadelang.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cascadelang.core");

    @Test
    void theCoreKnowsNoLanguageNoFilesAndNoConsole() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "java.io..", "java.nio.file..", "java.net..")
                .check(CORE);
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CORE);
    }

    @Test
    void theLmiSolverKnowsNothingOfControl() {
        classes()
                .that()
                .resideInAnyPackage("..lmi..", "..graph..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..lmi..", "..graph..", "org.ejml..", "java..", "org.jspecify..")
                .check(CORE);
    }

    @Test
    void theCheckerSharesNoArithmeticWithTheSolver() {
        noClasses()
                .that()
                .resideInAPackage("..certificate..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..lmi..", "..synthesis..", "..decision..", "org.ejml..")
                .check(CORE);
        noClasses()
                .that()
                .resideInAnyPackage("..lmi..", "..synthesis..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ojalgo..")
                .check(CORE);
    }
}
