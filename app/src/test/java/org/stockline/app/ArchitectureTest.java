package org.stockline.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockline.api.plugin.Definition;
import org.stockline.planning.Erp;
import org.stockline.planning.catalogue.CataloguePlanner;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.catalogue.GoalSearch;
import org.stockline.planning.catalogue.GoalTotals;
import org.stockline.planning.plan.PlanSummary;

/** Holds the packages to the layers of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.stockline");

    private static final String PLANNING = "org.stockline.planning";
    private static final String ENGINE = "org.stockline.engine";

    /** From the top down. A package may use only the layers below its own, and its own subpackages. */
    private static final List<List<String>> ENGINE_LAYERS = List.of(
            List.of(".json", ".osgi"),
            List.of(".analysis"),
            List.of(""),
            List.of(".network..", ".ordering"),
            List.of(".site"),
            List.of(".solve", ".plugin"),
            List.of(".optimize"),
            List.of(".model..", ".montecarlo.."),
            List.of(".state", ".demand"),
            List.of(".result", ".quadrature"),
            List.of(".scenario", ".simulation"),
            List.of(".guard", ".text"));

    private static final List<List<String>> PLANNING_LAYERS = List.of(
            List.of(""),
            List.of(".run"),
            List.of(".export", ".pipeline"),
            List.of(".erp", ".report", ".summary", ".allocation"),
            List.of(".item", ".purchase", ".review"),
            List.of(".history", ".fit", ".policy", ".forecast"),
            List.of(".input..", ".replay", ".note"),
            List.of(".catalogue"),
            List.of(".plan", ".table", ".units"));

    private static final List<List<String>> APP_LAYERS = List.of(
            List.of(""),
            List.of(".command"),
            List.of(".report.fit", ".report.plan", ".report.scenario"),
            List.of(".report.page"),
            List.of(".output"));

    private static final List<List<String>> WORKBENCH_LAYERS = List.of(
            List.of(""),
            List.of(".routes"),
            List.of(".plan"),
            List.of(".input"),
            List.of(".http", ".job", ".store"),
            List.of(".host", ".json"));

    /** Uses that point upwards, because a release has put both ends where they are. */
    private static final DescribedPredicate<Dependency> FORCED =
            DescribedPredicate.describe("forced by a release", use -> {
                JavaClass user = use.getOriginClass();
                JavaClass used = use.getTargetClass();
                // A lead time or a cost tells its definition, which is exported beside the providers that build them.
                return (resideInAnyPackage("org.stockline.api.leadtime", "org.stockline.api.cost")
                                        .test(user)
                                && used.isEquivalentTo(Definition.class))
                        // The fronts of the pipeline are exported beside the values that its stages read.
                        || (belongToAnyOf(CataloguePlanner.class, GoalSearch.class, GoalTotals.class)
                                        .test(user)
                                && resideInAnyPackage(PLANNING + ".pipeline").test(used))
                        || used.isEquivalentTo(Erp.class)
                        || (user.isEquivalentTo(PlanSummary.class) && used.isEquivalentTo(ForecastSummary.class));
            });

    private static final List<Dependency> USES = CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> !use.getOriginClass()
                    .getPackage()
                    .equals(use.getTargetClass().getPackage()))
            .filter(use -> use.getTargetClass().getPackageName().startsWith("org.stockline"))
            .filter(FORCED.negate())
            .toList();

    @Test
    void packagesFormNoCyclesButThoseThatReleasesForce() {
        Map<String, Set<String>> uses = new TreeMap<>();
        USES.forEach(use -> uses.computeIfAbsent(use.getOriginClass().getPackageName(), first -> new TreeSet<>())
                .add(use.getTargetClass().getPackageName()));
        // What is left, once the packages that use no other have been taken away again and again, holds a cycle.

        for (boolean shrinks = true; shrinks; ) {
            shrinks = uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()));
        }
        assertEquals(Set.of(), uses.keySet());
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
    void theModulesKeepTheirLayers() {
        assertLayers(ENGINE, ENGINE_LAYERS);
        assertLayers(PLANNING, PLANNING_LAYERS);
        assertLayers("org.stockline.workbench", WORKBENCH_LAYERS);
        assertLayers("org.stockline.app", APP_LAYERS);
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
        DescribedPredicate<JavaClass> users = resideInAnyPackage(user);
        DescribedPredicate<JavaClass> forbidden = resideInAnyPackage(used);
        assertTrue(CLASSES.stream().anyMatch(users), "No class is in " + user);
        assertEquals(
                List.of(),
                USES.stream()
                        .filter(use -> users.test(use.getOriginClass()) && forbidden.test(use.getTargetClass()))
                        .map(Dependency::getDescription)
                        .toList());
    }
}
