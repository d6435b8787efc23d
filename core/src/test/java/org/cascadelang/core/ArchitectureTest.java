package org.cascadelang.core;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cascadelang.core");

    /** From the bottom up. The packages of one layer do not know each other. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("support", "graph"),
            List.of("linalg", "lmi"),
            List.of("problem"),
            List.of("analysis"),
            List.of("synthesis", "refutation", "certificate"),
            List.of("compensator", "tuning", "ranges"),
            List.of("decision"),
            List.of("wording"));

    private static final String INTERNAL = "org.cascadelang.core.internal.";

    @Test
    void eachLayerKnowsOnlyThoseBelowIt() {
        List<String> below = new ArrayList<>();
        for (List<String> layer : LAYERS) {
            for (String own : layer) {
                String[] allowed = Stream.concat(below.stream(), Stream.of(own))
                        .map(name -> INTERNAL + name + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(INTERNAL + own + "..")
                        .should()
                        .dependOnClassesThat(resideInAPackage(INTERNAL + ".").and(resideOutsideOfPackages(allowed)))
                        .allowEmptyShould(true)
                        .check(CORE);
            }
            below.addAll(layer);
        }
        classes()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .resideInAnyPackage(
                        below.stream().map(name -> INTERNAL + name + "..").toArray(String[]::new))
                .check(CORE);
    }

    /** The public packages hold values, which lie below every layer, and entry points such as Engine, which lie above. */
    @Test
    void theLayersKnowThePublicValuesButNoEntryPoint() {
        Set<JavaClass> above = new HashSet<>();
        CORE.that(resideInAPackage(INTERNAL + ".").and(resideOutsideOfPackages("..support")))
                .forEach(type -> addPublicUsers(type, above));
        DescribedPredicate<JavaClass> isEntryPoint = DescribedPredicate.describe("are entry points", above::contains);
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .dependOnClassesThat(isEntryPoint.and(not(belongToAnyOf(Wording.class))))
                .check(CORE);
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .and()
                .resideOutsideOfPackage("..wording")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Wording.class)
                .check(CORE);
    }

    private static void addPublicUsers(JavaClass type, Set<JavaClass> users) {
        type.getDirectDependenciesToSelf().stream()
                .map(Dependency::getOriginClass)
                .filter(user -> !user.getPackageName().startsWith(INTERNAL) && users.add(user))
                .forEach(user -> addPublicUsers(user, users));
    }

    @Test
    void thePackagesHaveNoCycle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void wordingNeverSolves() {
        noClasses()
                .that()
                .resideInAPackage("..wording")
                .should()
                .dependOnClassesThat(resideInAPackage("..lmi")
                        .or(nameMatching(".*(Search|Solver|Synthesis|Checker|Pipeline|Tuner)")))
                .check(CORE);
    }

    @Test
    void onlyTheCheckerMakesCertificates() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(CertificateChecker.class, Certificate.class)
                .should()
                .callConstructorWhere(target(owner(equivalentTo(Certificate.class))))
                .check(CORE);
    }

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
    void theProofOverRangesKnowsNoSearch() {
        noClasses()
                .that()
                .resideInAnyPackage("..ranges.proof..", "..ranges.enclosure..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..lmi..", "..synthesis..", "..internal.ranges")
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
