package org.cascadelang.generator.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class GeneratorArchitectureTest {
    @Test
    void knowsResultsAndTheirAnalysisButNotTheSolversInsides() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.cascadelang.generator..",
                        "org.cascadelang.core",
                        "org.cascadelang.core.analysis",
                        "org.eclipse.xtend2.lib",
                        "org.eclipse.xtext.xbase.lib",
                        "com.google.common..",
                        "org.ejml..",
                        "org.jspecify..",
                        "java..")
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}
