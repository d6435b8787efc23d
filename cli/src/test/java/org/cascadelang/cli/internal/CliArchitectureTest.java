package org.cascadelang.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class CliArchitectureTest {
    private final JavaClasses classes = new ClassFileImporter().importPath("target/classes");

    @Test
    void knowsNeitherTheSyntaxTreeNorTheSolversInsides() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "..lang.cascade..", "..lmi..", "..synthesis..", "..certificate..")
                .check(classes);
    }

    @Test
    void itsPackagesFormNoCycle() {
        slices().matching("..cli.internal.(*)..").should().beFreeOfCycles().check(classes);
    }
}
