package org.stockline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoostedPlanTest extends PlanRuns {
    private static final int WEEKS = 30;

    private static String catalogue(boolean reversed) {
        SplittableRandom random = new SplittableRandom(1);
        List<String> rows = new ArrayList<>();
        for (int item = 0; item < 40; item++) {
            rows.add(random.ints(WEEKS, 0, 3 + item)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(",", "A" + item + ",", "")));
        }
        if (reversed) {
            Collections.reverse(rows);
        }
        return IntStream.range(0, WEEKS)
                        .mapToObj(week -> day(7 * week).toString())
                        .collect(Collectors.joining(",", "sku,", "\n"))
                + String.join("\n", rows);
    }

    /** Plans in a process of its own, with one more option for Java. */
    private Ran inProcess(String option) throws Exception {
        Path items = Files.writeString(folder.resolve("items.csv"), catalogue(false));
        Path plan = folder.resolve("own.csv");
        List<String> arguments = new ArrayList<>(List.of("plan", items.toString(), "-o", plan.toString()));
        arguments.addAll(List.of(("--forecast boosted" + TERMS).split(" ", -1)));
        Ran ran = inProcess(option, arguments);
        return new Ran(ran.status(), ran.err(), ran.err(), Files.exists(plan) ? Files.readString(plan) : "");
    }

    private static Ran inProcess(String option, List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8).replaceAll("\\s+", " ");
        return new Ran(process.waitFor(), said, said, "");
    }

    @Test
    void neitherThreadsNorTheOrderOfRowsChangeThePlan() throws Exception {
        Ran here = plan(catalogue(false), "- --forecast boosted");
        assertContains("\"errorOverCalibrated\"", here);
        assertEquals(here.plan(), inProcess("-XX:ActiveProcessorCount=7").plan());
        List<String> reversed =
                new ArrayList<>(plan(catalogue(true), "- --forecast boosted").column("demand_per_day"));
        Collections.reverse(reversed);
        assertEquals(here.column("demand_per_day"), reversed);
        assertNotEquals(plan(catalogue(false), "- --forecast calibrated").column("demand_per_day"), reversed);
    }

    @Test
    void withoutItsNativeLibraryItSaysSoAndLeavesNoPlan() throws Exception {
        Ran failed = inProcess("-Dos.arch=unknown");
        assertNotEquals(0, failed.status());
        assertContains("Plugin boosted cannot load XGBoost's native library", failed.err());
        assertFalse(failed.err().contains(" at ml.dmlc"), failed::err);
        assertEquals("", failed.plan());
    }

    @Test
    void withoutItsNativeLibraryOnlyACheckThatNamesItFails() throws Exception {
        Ran all = inProcess("-Dos.arch=unknown", List.of("plugins", "check"));
        assertEquals(0, all.status(), all::err);
        assertContains("boosted was not checked. It cannot run on this machine. Plugin boosted cannot load", all.err());

        Ran named = inProcess("-Dos.arch=unknown", List.of("plugins", "check", "boosted"));
        assertEquals(3, named.status(), named::err);
        assertContains("boosted fails F1", named.err());
    }
}
