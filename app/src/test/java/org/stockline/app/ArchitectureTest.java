package org.stockline.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockline.api.plugin.Definition;

/** Holds the packages to the layers of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.stockline");

    private static final String[] NOT_HELD_TO_CYCLES = {"org.stockline.planning..", "org.stockline.app.."};

    private static final String ENGINE = "org.stockline.engine";

    /** From the top down. A package may use only the layers below its own, and its own subpackages. */
    private static final List<List<String>> ENGINE_LAYERS = List.of(
            List.of(".json", ".osgi"),
            List.of(".analysis"),
            List.of(""),
            List.of(".solve", ".plugin"),
            List.of(".optimize"),
            List.of(".model..", ".montecarlo.."),
            List.of(".state", ".demand"),
            List.of(".result", ".quadrature"),
            List.of(".scenario", ".simulation", ".guard", ".text"));

    @Test
    void packagesFormNoCyclesButThoseThatReleasesForce() {
        slices().matching("org.stockline.(**)")
                .should()
                .beFreeOfCycles()
                // A lead time or a cost tells its definition, which is exported beside the providers that build them.
                .ignoreDependency(
                        resideInAnyPackage("org.stockline.api.leadtime", "org.stockline.api.cost"),
                        JavaClass.Predicates.equivalentTo(Definition.class))
                .ignoreDependency(resideInAnyPackage(NOT_HELD_TO_CYCLES), alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void theModelsAndTheSimulatorThatChecksThemKnowNothingOfEachOther() {
        assertNoUse(ENGINE + ".model..", ENGINE + ".montecarlo..");
        assertNoUse(ENGINE + ".montecarlo..", ENGINE + ".model..");
    }

    @Test
    void theOptimisersKnowNoModel() {
        assertNoUse(ENGINE + ".optimize", ENGINE + ".model.*..");
    }

    @Test
    void theEngineKeepsItsLayers() {
        assertLayers(ENGINE, ENGINE_LAYERS);
    }

    private static void assertLayers(String root, List<List<String>> layers) {
        for (int i = 0; i < layers.size(); i++) {
            for (String name : layers.get(i)) {
                String[] notBelow = packages(root, layers.subList(0, i + 1))
                        .filter(other -> !other.equals(root + name))
                        .toArray(String[]::new);
                assertNoUse(root + name, notBelow);
            }
        }
        List<String> unplaced = CLASSES.stream()
                .filter(resideInAnyPackage(root + ".."))
                .filter(resideInAnyPackage(packages(root, layers).toArray(String[]::new))
                        .negate())
                .map(JavaClass::getPackageName)
                .distinct()
                .toList();
        assertEquals(List.of(), unplaced, "Give each package a layer");
    }

    private static Stream<String> packages(String root, List<List<String>> layers) {
        return layers.stream().flatMap(List::stream).map(name -> root + name);
    }

    private static void assertNoUse(String user, String... used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }
}
