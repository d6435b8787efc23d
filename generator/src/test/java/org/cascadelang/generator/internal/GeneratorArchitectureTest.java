package org.cascadelang.generator.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class GeneratorArchitectureTest {
    private static final JavaClasses GENERATOR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cascadelang.generator");

    @Test
    void aTargetPrintsTheProgramAndKnowsNothingOfControl() {
        noClasses()
                .that()
                .resideInAnyPackage("..program", "..printing", "..javatarget", "..ctarget")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.cascadelang.core..", "..law", "..lowering")
                .check(GENERATOR);
    }

    @Test
    void knowsResultsAndTheirAnalysisButNotTheSolversInsides() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.cascadelang.generator..",
                        "org.cascadelang.core",
                        "org.cascadelang.core.analysis",
                        "org.cascadelang.core.frontend",
                        "org.eclipse.xtend2.lib",
                        "org.eclipse.xtext.xbase.lib",
                        "com.google.common..",
                        "org.ejml..",
                        "org.jspecify..",
                        "java..")
                .check(GENERATOR);
    }
}
